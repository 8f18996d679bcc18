var Fr=Object.defineProperty;var qr=Object.getOwnPropertyDescriptor;var u=(s,e,t)=>()=>{if(t)throw t[0];try{return s&&(e=s(s=0)),e}catch(r){throw t=[r],r}};var f=(s,e,t,r)=>{for(var n=r>1?void 0:r?qr(e,t):e,i=s.length-1,o;i>=0;i--)(o=s[i])&&(n=(r?o(e,t,n):o(n))||n);return r&&n&&Fr(e,t,n),n};var Te,Re,Je,Et,le,Pt,b,Mt,et,tt=u(()=>{Te=globalThis,Re=Te.ShadowRoot&&(Te.ShadyCSS===void 0||Te.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Je=Symbol(),Et=new WeakMap,le=class{constructor(e,t,r){if(this._$cssResult$=!0,r!==Je)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Re&&e===void 0){let r=t!==void 0&&t.length===1;r&&(e=Et.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&Et.set(t,e))}return e}toString(){return this.cssText}},Pt=s=>new le(typeof s=="string"?s:s+"",void 0,Je),b=(s,...e)=>{let t=s.length===1?s[0]:e.reduce((r,n,i)=>r+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+s[i+1],s[0]);return new le(t,s,Je)},Mt=(s,e)=>{if(Re)s.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let r=document.createElement("style"),n=Te.litNonce;n!==void 0&&r.setAttribute("nonce",n),r.textContent=t.cssText,s.appendChild(r)}},et=Re?s=>s:s=>s instanceof CSSStyleSheet?(e=>{let t="";for(let r of e.cssRules)t+=r.cssText;return Pt(t)})(s):s});var Kr,Gr,Zr,Yr,Xr,Qr,Oe,Ct,Jr,en,ce,de,He,Tt,j,ue=u(()=>{tt();tt();({is:Kr,defineProperty:Gr,getOwnPropertyDescriptor:Zr,getOwnPropertyNames:Yr,getOwnPropertySymbols:Xr,getPrototypeOf:Qr}=Object),Oe=globalThis,Ct=Oe.trustedTypes,Jr=Ct?Ct.emptyScript:"",en=Oe.reactiveElementPolyfillSupport,ce=(s,e)=>s,de={toAttribute(s,e){switch(e){case Boolean:s=s?Jr:null;break;case Object:case Array:s=s==null?s:JSON.stringify(s)}return s},fromAttribute(s,e){let t=s;switch(e){case Boolean:t=s!==null;break;case Number:t=s===null?null:Number(s);break;case Object:case Array:try{t=JSON.parse(s)}catch{t=null}}return t}},He=(s,e)=>!Kr(s,e),Tt={attribute:!0,type:String,converter:de,reflect:!1,useDefault:!1,hasChanged:He};Symbol.metadata??=Symbol("metadata"),Oe.litPropertyMetadata??=new WeakMap;j=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Tt){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let r=Symbol(),n=this.getPropertyDescriptor(e,r,t);n!==void 0&&Gr(this.prototype,e,n)}}static getPropertyDescriptor(e,t,r){let{get:n,set:i}=Zr(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:n,set(o){let a=n?.call(this);i?.call(this,o),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Tt}static _$Ei(){if(this.hasOwnProperty(ce("elementProperties")))return;let e=Qr(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(ce("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(ce("properties"))){let t=this.properties,r=[...Yr(t),...Xr(t)];for(let n of r)this.createProperty(n,t[n])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[r,n]of t)this.elementProperties.set(r,n)}this._$Eh=new Map;for(let[t,r]of this.elementProperties){let n=this._$Eu(t,r);n!==void 0&&this._$Eh.set(n,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let n of r)t.unshift(et(n))}else e!==void 0&&t.push(et(e));return t}static _$Eu(e,t){let r=t.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let r of t.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Mt(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,r){this._$AK(e,r)}_$ET(e,t){let r=this.constructor.elementProperties.get(e),n=this.constructor._$Eu(e,r);if(n!==void 0&&r.reflect===!0){let i=(r.converter?.toAttribute!==void 0?r.converter:de).toAttribute(t,r.type);this._$Em=e,i==null?this.removeAttribute(n):this.setAttribute(n,i),this._$Em=null}}_$AK(e,t){let r=this.constructor,n=r._$Eh.get(e);if(n!==void 0&&this._$Em!==n){let i=r.getPropertyOptions(n),o=typeof i.converter=="function"?{fromAttribute:i.converter}:i.converter?.fromAttribute!==void 0?i.converter:de;this._$Em=n;let a=o.fromAttribute(t,i.type);this[n]=a??this._$Ej?.get(n)??a,this._$Em=null}}requestUpdate(e,t,r,n=!1,i){if(e!==void 0){let o=this.constructor;if(n===!1&&(i=this[e]),r??=o.getPropertyOptions(e),!((r.hasChanged??He)(i,t)||r.useDefault&&r.reflect&&i===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,r))))return;this.C(e,t,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:r,reflect:n,wrapped:i},o){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),i!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(t=void 0),this._$AL.set(e,t)),n===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,i]of this._$Ep)this[n]=i;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[n,i]of r){let{wrapped:o}=i,a=this[n];o!==!0||this._$AL.has(n)||a===void 0||this.C(n,void 0,i,a)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(t)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};j.elementStyles=[],j.shadowRootOptions={mode:"open"},j[ce("elementProperties")]=new Map,j[ce("finalized")]=new Map,en?.({ReactiveElement:j}),(Oe.reactiveElementVersions??=[]).push("2.1.2")});function Wt(s,e){if(!ct(s)||!s.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ot!==void 0?Ot.createHTML(e):e}function te(s,e,t=s,r){if(e===I)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,i=me(e)?void 0:e._$litDirective$;return n?.constructor!==i&&(n?._$AO?.(!1),i===void 0?n=void 0:(n=new i(s),n._$AT(s,t,r)),r!==void 0?(t._$Co??=[])[r]=n:t._$Cl=n),n!==void 0&&(e=te(s,n._$AS(s,e.values),n,r)),e}var lt,Rt,Ne,Ot,Ut,B,jt,tn,Q,he,me,ct,rn,rt,pe,Ht,Nt,Y,Lt,Dt,It,dt,d,$,Vn,I,v,zt,X,nn,fe,nt,ge,re,st,it,ot,at,sn,Bt,ye=u(()=>{lt=globalThis,Rt=s=>s,Ne=lt.trustedTypes,Ot=Ne?Ne.createPolicy("lit-html",{createHTML:s=>s}):void 0,Ut="$lit$",B=`lit$${Math.random().toFixed(9).slice(2)}$`,jt="?"+B,tn=`<${jt}>`,Q=document,he=()=>Q.createComment(""),me=s=>s===null||typeof s!="object"&&typeof s!="function",ct=Array.isArray,rn=s=>ct(s)||typeof s?.[Symbol.iterator]=="function",rt=`[ 	
\f\r]`,pe=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Ht=/-->/g,Nt=/>/g,Y=RegExp(`>|${rt}(?:([^\\s"'>=/]+)(${rt}*=${rt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Lt=/'/g,Dt=/"/g,It=/^(?:script|style|textarea|title)$/i,dt=s=>(e,...t)=>({_$litType$:s,strings:e,values:t}),d=dt(1),$=dt(2),Vn=dt(3),I=Symbol.for("lit-noChange"),v=Symbol.for("lit-nothing"),zt=new WeakMap,X=Q.createTreeWalker(Q,129);nn=(s,e)=>{let t=s.length-1,r=[],n,i=e===2?"<svg>":e===3?"<math>":"",o=pe;for(let a=0;a<t;a++){let l=s[a],c,p,h=-1,g=0;for(;g<l.length&&(o.lastIndex=g,p=o.exec(l),p!==null);)g=o.lastIndex,o===pe?p[1]==="!--"?o=Ht:p[1]!==void 0?o=Nt:p[2]!==void 0?(It.test(p[2])&&(n=RegExp("</"+p[2],"g")),o=Y):p[3]!==void 0&&(o=Y):o===Y?p[0]===">"?(o=n??pe,h=-1):p[1]===void 0?h=-2:(h=o.lastIndex-p[2].length,c=p[1],o=p[3]===void 0?Y:p[3]==='"'?Dt:Lt):o===Dt||o===Lt?o=Y:o===Ht||o===Nt?o=pe:(o=Y,n=void 0);let w=o===Y&&s[a+1].startsWith("/>")?" ":"";i+=o===pe?l+tn:h>=0?(r.push(c),l.slice(0,h)+Ut+l.slice(h)+B+w):l+B+(h===-2?a:w)}return[Wt(s,i+(s[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},fe=class s{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let i=0,o=0,a=e.length-1,l=this.parts,[c,p]=nn(e,t);if(this.el=s.createElement(c,r),X.currentNode=this.el.content,t===2||t===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(n=X.nextNode())!==null&&l.length<a;){if(n.nodeType===1){if(n.hasAttributes())for(let h of n.getAttributeNames())if(h.endsWith(Ut)){let g=p[o++],w=n.getAttribute(h).split(B),y=/([.?@])?(.*)/.exec(g);l.push({type:1,index:i,name:y[2],strings:w,ctor:y[1]==="."?st:y[1]==="?"?it:y[1]==="@"?ot:re}),n.removeAttribute(h)}else h.startsWith(B)&&(l.push({type:6,index:i}),n.removeAttribute(h));if(It.test(n.tagName)){let h=n.textContent.split(B),g=h.length-1;if(g>0){n.textContent=Ne?Ne.emptyScript:"";for(let w=0;w<g;w++)n.append(h[w],he()),X.nextNode(),l.push({type:2,index:++i});n.append(h[g],he())}}}else if(n.nodeType===8)if(n.data===jt)l.push({type:2,index:i});else{let h=-1;for(;(h=n.data.indexOf(B,h+1))!==-1;)l.push({type:7,index:i}),h+=B.length-1}i++}}static createElement(e,t){let r=Q.createElement("template");return r.innerHTML=e,r}};nt=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??Q).importNode(t,!0);X.currentNode=n;let i=X.nextNode(),o=0,a=0,l=r[0];for(;l!==void 0;){if(o===l.index){let c;l.type===2?c=new ge(i,i.nextSibling,this,e):l.type===1?c=new l.ctor(i,l.name,l.strings,this,e):l.type===6&&(c=new at(i,this,e)),this._$AV.push(c),l=r[++a]}o!==l?.index&&(i=X.nextNode(),o++)}return X.currentNode=Q,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},ge=class s{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=v,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=te(this,e,t),me(e)?e===v||e==null||e===""?(this._$AH!==v&&this._$AR(),this._$AH=v):e!==this._$AH&&e!==I&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):rn(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==v&&me(this._$AH)?this._$AA.nextSibling.data=e:this.T(Q.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=fe.createElement(Wt(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let i=new nt(n,this),o=i.u(this.options);i.p(t),this.T(o),this._$AH=i}}_$AC(e){let t=zt.get(e.strings);return t===void 0&&zt.set(e.strings,t=new fe(e)),t}k(e){ct(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let i of e)n===t.length?t.push(r=new s(this.O(he()),this.O(he()),this,this.options)):r=t[n],r._$AI(i),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=Rt(e).nextSibling;Rt(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},re=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,i){this.type=1,this._$AH=v,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=i,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=v}_$AI(e,t=this,r,n){let i=this.strings,o=!1;if(i===void 0)e=te(this,e,t,0),o=!me(e)||e!==this._$AH&&e!==I,o&&(this._$AH=e);else{let a=e,l,c;for(e=i[0],l=0;l<i.length-1;l++)c=te(this,a[r+l],t,l),c===I&&(c=this._$AH[l]),o||=!me(c)||c!==this._$AH[l],c===v?e=v:e!==v&&(e+=(c??"")+i[l+1]),this._$AH[l]=c}o&&!n&&this.j(e)}j(e){e===v?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},st=class extends re{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===v?void 0:e}},it=class extends re{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==v)}},ot=class extends re{constructor(e,t,r,n,i){super(e,t,r,n,i),this.type=5}_$AI(e,t=this){if((e=te(this,e,t,0)??v)===I)return;let r=this._$AH,n=e===v&&r!==v||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,i=e!==v&&(r===v||n);n&&this.element.removeEventListener(this.name,this,r),i&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},at=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){te(this,e)}},sn=lt.litHtmlPolyfillSupport;sn?.(fe,ge),(lt.litHtmlVersions??=[]).push("3.3.3");Bt=(s,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let i=t?.renderBefore??null;r._$litPart$=n=new ge(e.insertBefore(he(),i),i,void 0,t??{})}return n._$AI(s),n}});var ut,S,on,Vt=u(()=>{ue();ue();ye();ye();ut=globalThis,S=class extends j{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Bt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return I}};S._$litElement$=!0,S.finalized=!0,ut.litElementHydrateSupport?.({LitElement:S});on=ut.litElementPolyfillSupport;on?.({LitElement:S});(ut.litElementVersions??=[]).push("4.2.2")});var Ft=u(()=>{});var P=u(()=>{ue();ye();Vt();Ft()});var qt=u(()=>{});function x(s){return(e,t)=>typeof t=="object"?ln(s,e,t):((r,n,i)=>{let o=n.hasOwnProperty(i);return n.constructor.createProperty(i,r),o?Object.getOwnPropertyDescriptor(n,i):void 0})(s,e,t)}var an,ln,pt=u(()=>{ue();an={attribute:!0,type:String,converter:de,reflect:!1,hasChanged:He},ln=(s=an,e,t)=>{let{kind:r,metadata:n}=t,i=globalThis.litPropertyMetadata.get(n);if(i===void 0&&globalThis.litPropertyMetadata.set(n,i=new Map),r==="setter"&&((s=Object.create(s)).wrapped=!0),i.set(t.name,s),r==="accessor"){let{name:o}=t;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(o,l,s,!0,a)},init(a){return a!==void 0&&this.C(o,void 0,s,a),a}}}if(r==="setter"){let{name:o}=t;return function(a){let l=this[o];e.call(this,a),this.requestUpdate(o,l,s,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function _(s){return x({...s,state:!0,attribute:!1})}var Kt=u(()=>{pt();});var Gt=u(()=>{});var ne=u(()=>{});var Zt=u(()=>{ne();});var Yt=u(()=>{ne();});var Xt=u(()=>{ne();});var Qt=u(()=>{ne();});var Jt=u(()=>{ne();});var J=u(()=>{qt();pt();Kt();Gt();Zt();Yt();Xt();Qt();Jt()});var er,tr,De,rr=u(()=>{er={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},tr=s=>(...e)=>({_$litDirective$:s,values:e}),De=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var nr,cn,V,sr=u(()=>{ye();rr();nr="important",cn=" !"+nr,V=tr(class extends De{constructor(s){if(super(s),s.type!==er.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((e,t)=>{let r=s[t];return r==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(s,[e]){let{style:t}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?t.removeProperty(r):t[r]=null);for(let r in e){let n=e[r];if(n!=null){this.ft.add(r);let i=typeof n=="string"&&n.endsWith(cn);r.includes("-")||i?t.setProperty(r,i?n.slice(0,-11):n,i?nr:""):t[r]=n}}return I}})});var ze=u(()=>{sr()});var or,ir=u(()=>{or={ok:"OK",learning:"Lernt noch",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Batterie begrenzt die Laderegler, daher wird kein Modul bewertet.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"Es h\xE4lt mit seinen Nachbarn mit.",watching:"Gerade {percent} unter seinen Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"Seit {time} um {percent} unter seinen Nachbarn.",alert_on:"Schatten wurde erkannt.",next_test:"Getrennt; n\xE4chster Test um {time}.",diode:"Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Bis zum n\xE4chsten Test getrennt.",why_overheating:"Um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"Es liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"Es liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"Nicht bewertet: Es kommt kein Messwert an.",why_frozen:"Nicht bewertet: Der Messwert ist eingefroren.",why_awaiting:"Die Pause ist vorbei. Es wartet auf das Zuschalten.",why_switched_off:"Es wurde abgeschaltet und bleibt aus.",why_settling:"Gerade zugeschaltet. Der Laderegler sucht den Arbeitspunkt.",why_limited:"Nicht bewertet: Die Batterie begrenzt den Laderegler.",why_limit_inferred:"Nicht bewertet: Die Batterie scheint die Laderegler zu begrenzen.",why_charger_off:"Es liefert nichts: Der Laderegler ist aus oder erkennt kein Modul.",why_low_light:"Nicht bewertet: Es ist zu dunkel.",why_no_reference:"Nicht bewertet: Es gibt kein Modul zum Vergleich.",why_sun_unknown:"Nicht bewertet: Standort oder Kurs ist unbekannt.",why_learning:"Es wird noch gelernt, was es liefern sollte. Bis dahin l\xF6st nur ein gro\xDFer Verlust eine Warnung aus.",why_not_a_panel:"Nicht bewertet: Es liefert nachts und nicht am Tag, ist also kein Solarmodul.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{fault} seit {time}. Str\xE4nge f\xFChren lebensgef\xE4hrliche Spannung: Ruf eine Elektrofachkraft.",why_isolated:"Es scheint repariert und bleibt aus dem Strang, bis du es freigibst.",why_open_circuit:"Nicht bewertet: Der Wechselrichter nimmt keinen Strom ab.",why_string_fault:"Nicht bewertet: Ein anderes Modul hat den Strang lahmgelegt.",sky:"Himmel",view:"\xD6ffnet mit",history:"Verlauf",sky_label:"Schattenkarte: der Himmel von oben, mit der heutigen Sonnenbahn.",sky_clear:"Frei",sky_unseen:"Nie gesehen",sky_path:"Sonne heute",sky_failed:"Die Schattenkarte konnte nicht geladen werden.",compass:"N,O,S,W",boat_sides:"Bug,Stb,Heck,Bb",shade_expected:"Schatten erwartet von {start} bis {end}, Verlust etwa {percent}."}});var ht,ar=u(()=>{ht={ok:"OK",learning:"Learning",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The battery is holding the chargers back, so no panel is judged.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"It keeps up with its neighbours.",watching:"{percent} below its neighbours just now. No alert unless that lasts.",below_since:"{percent} below its neighbours since {time}.",alert_on:"Shade was found.",next_test:"Cut off; next test at {time}.",diode:"A bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"Cut off until the next test.",why_overheating:"Overheated at {time}. Look at it before you reset it.",why_weak:"It gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"It gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"Not judged: no reading arrives from it.",why_frozen:"Not judged: its reading has frozen.",why_awaiting:"Its rest is over. It is waiting to be reconnected.",why_switched_off:"It was switched off, and is left off.",why_settling:"Just reconnected. Its charger is finding the power point.",why_limited:"Not judged: the battery is holding its charger back.",why_limit_inferred:"Not judged: the battery seems to be holding the chargers back.",why_charger_off:"It gives nothing: its charger is off, or sees no panel.",why_low_light:"Not judged: there is too little light.",why_no_reference:"Not judged: there is no panel to compare it with.",why_sun_unknown:"Not judged: the location or the heading is unknown.",why_learning:"Still learning what it should give. Until then, only a large loss raises an alert.",why_not_a_panel:"Not judged: it produces at night and not by day, so it is no solar panel.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"It seems repaired, and stays out of its string until you let it back.",why_open_circuit:"Not judged: the inverter draws no current.",why_string_fault:"Not judged: another module has taken its string down.",sky:"Sky",view:"Opens on",history:"History",sky_label:"Shade map: the sky from above, with today's path of the sun.",sky_clear:"Clear",sky_unseen:"Never seen",sky_path:"Sun today",sky_failed:"The shade map could not be loaded.",compass:"N,E,S,W",boat_sides:"Bow,Stbd,Stern,Port",shade_expected:"Shade expected from {start} to {end}, costing about {percent}."}});var cr,lr=u(()=>{cr={ok:"Bien",learning:"Aprendiendo",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"La bater\xEDa limita los cargadores, as\xED que no se eval\xFAa ning\xFAn panel.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"Rinde igual que sus vecinos.",watching:"Ahora un {percent} por debajo de sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"Un {percent} por debajo de sus vecinos desde {time}.",alert_on:"Se detect\xF3 sombra.",next_test:"Cortado; pr\xF3xima prueba: {time}.",diode:"Un diodo de bypass conduce.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Cortado hasta la pr\xF3xima prueba.",why_overheating:"Sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"Rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"No produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"Sin evaluar: no llega ninguna lectura.",why_frozen:"Sin evaluar: su lectura est\xE1 congelada.",why_awaiting:"Termin\xF3 su pausa. Espera a ser reconectado.",why_switched_off:"Lo han desconectado y se queda as\xED.",why_settling:"Reci\xE9n reconectado. El cargador busca el punto de m\xE1xima potencia.",why_limited:"Sin evaluar: la bater\xEDa limita su cargador.",why_limit_inferred:"Sin evaluar: la bater\xEDa parece limitar los cargadores.",why_charger_off:"No produce: su cargador est\xE1 apagado o no detecta el panel.",why_low_light:"Sin evaluar: hay muy poca luz.",why_no_reference:"Sin evaluar: no hay otro panel con el que compararlo.",why_sun_unknown:"Sin evaluar: se desconoce la ubicaci\xF3n o el rumbo.",why_learning:"A\xFAn se est\xE1 aprendiendo cu\xE1nto deber\xEDa dar. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",why_not_a_panel:"Sin evaluar: produce de noche y no de d\xEDa, as\xED que no es un panel solar.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"Parece reparado, y sigue fuera de su cadena hasta que lo autorices.",why_open_circuit:"Sin evaluar: el inversor no consume corriente.",why_string_fault:"Sin evaluar: otro m\xF3dulo ha dejado su cadena fuera de servicio.",sky:"Cielo",view:"Se abre con",history:"Historial",sky_label:"Mapa de sombras: el cielo desde arriba, con el recorrido del sol de hoy.",sky_clear:"Despejado",sky_unseen:"Nunca visto",sky_path:"Sol de hoy",sky_failed:"No se pudo cargar el mapa de sombras.",compass:"N,E,S,O",boat_sides:"Proa,Er,Popa,Br",shade_expected:"Sombra prevista de {start} a {end}, con una p\xE9rdida de un {percent}."}});var hn,mn,fn,dr,k,ee=u(()=>{"use strict";ir();ar();lr();hn={de:or,en:ht,es:cr},mn={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},fn=864e5,dr=new Map,k=class{constructor(e){this.hass=e;this.language=e?.locale.language??"en"}say(e,t={}){return(hn[this.language.split("-")[0]??""]??ht)[e].replace(/\{(\w+)\}/g,(n,i)=>t[i]??"")}number(e,t=0){let r=this.hass?.locale.number_format??"language",n=[r,this.language,t].join(),i=dr.get(n)??new Intl.NumberFormat(r==="system"?void 0:mn[r]??this.language,{minimumFractionDigits:t,maximumFractionDigits:t,useGrouping:r!=="none"});return dr.set(n,i),i.format(e)}amount(e,t){return e===void 0?"\u2013":`${this.number(e,t==="W"||t==="%"?0:1)}\xA0${t}`}time(e,t=Math.abs(Date.now()-e)>.75*fn){let r=this.hass?.locale.time_format,n=r==="12"?"h12":r==="24"?"h23":void 0;return new Date(e).toLocaleString(r==="system"?void 0:this.language,{weekday:t?"short":void 0,hour:"numeric",minute:"2-digit",hourCycle:n,timeZone:this.zone})}weekday(e){return new Date(e).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(e){let t=new Date(e).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${t.replace(" ","T")}Z`)-Math.floor(e/1e3)*1e3}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}}});function _e(s,e,t){if(e!==void 0&&!t.includes(e))throw new Error(`${s} must be one of: ${t.join(", ")}`)}var H,ve=u(()=>{"use strict";P();J();ee();H=class extends S{constructor(){super(...arguments);this.config={};this.shown=[]}get hass(){return this.latest}set hass(t){this.latest=t;let r=t?[t.locale,t.config.time_zone,...this.dependencies(t)]:[];(r.length!==this.shown.length||r.some((n,i)=>n!==this.shown[i]))&&(this.shown=r,this.requestUpdate())}setConfig(t){this.config=t,this.hass=this.latest}get words(){return new k(this.latest)}change(t){let r=Object.entries({...this.config,...t}).filter(([,i])=>i!==void 0),n=Object.fromEntries(r);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}};f([_()],H.prototype,"config",2)});function se(s){return d`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${gn[s]} /></svg>`}var ur,gn,Ue=u(()=>{"use strict";P();ur="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",gn={ok:"M5 13l4 4L19 7",learning:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:ur,bypassed:`${ur}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"}});function D(s,e){return s.devices[e]?.name_by_user??s.devices[e]?.name??""}function C(s){let e=pr.get(s.entities);if(e?.devices===s.devices)return e.panels;let t={};for(let[n,i]of Object.entries(s.entities))i?.platform==="pv_pfd"&&i.device_id&&i.translation_key&&((t[i.device_id]??={})[i.translation_key]=n);let r=Object.entries(t).filter(([n,i])=>i.status&&s.devices[n]).map(([n,i])=>({id:n,entities:i,name:D(s,n),array:s.devices[n]?.via_device_id??""})).sort((n,i)=>n.name.localeCompare(i.name,void 0,{numeric:!0}));return pr.set(s.entities,{devices:s.devices,panels:r}),r}function be(s){return[...new Set(C(s).map(t=>t.array))].sort((t,r)=>D(s,t).localeCompare(D(s,r)))}function F(s,e=be(s)[0]){return C(s).filter(t=>t.array===e)}function L(s,e,t){return s.states[e.entities[t]??""]}function ie(s){return s.entities.isolate?"voltage":s.entities.power?"power":"current"}function mt(s){let e=s?.attributes.unit_of_measurement;return typeof e=="string"&&e.length===2?_n[e.charAt(0)]??1:1}function ft(s,e=1){let t=parseFloat(s??"");return Number.isFinite(t)?t*e:void 0}function vn(s,e=0){return s==="learning"?"learning":e>=10?"checking":"ok"}function we(s,e){let t=o=>{let a=L(s,e,o);return ft(a?.state,mt(a))},r=L(s,e,"status"),n=yn.find(o=>o===r?.state)??"no_data",i=t("relative_deviation");return{...e,status:n==="ok"?vn(r?.attributes.reason,i):n,output:t(ie(e)),unit:{power:"W",current:"A",voltage:"V"}[ie(e)],deviation:t("deviation"),shortfall:i,voltage:t("voltage"),facts:r?.attributes??{},alert:L(s,e,"shading")?.attributes??{}}}function $e(s,e){let t=L(s,e,"status")?.attributes??{};return typeof t.relay=="string"?{entityId:t.relay,inverted:t.relay_inverted===!0}:e.entities.charger?{entityId:e.entities.charger,inverted:!1}:void 0}function je(s,e){let t=["status","shading",ie(e),"deviation","relative_deviation","voltage"];return[e.id,e.name,...t.map(r=>L(s,e,r))]}var yn,_n,pr,q=u(()=>{"use strict";yn=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"],_n={m:.001,k:1e3,M:1e6},pr=new WeakMap});var A,Ie,We,K=u(()=>{"use strict";P();A=b`
  :host {
    display: block;
    color: var(--primary-text-color);
    --surface: var(--ha-card-background, var(--card-background-color, #fff));
    --muted: var(--secondary-text-color, #666);
    --line: var(--divider-color, #ddd);
    --good: var(--success-color, #43a047);
    --warn: var(--warning-color, #ffa600);
    --bad: var(--error-color, #db4437);
    --info: var(--info-color, #039be5);
  }
  * {
    box-sizing: border-box;
  }
  button,
  select,
  input {
    font: inherit;
    color: inherit;
  }
  button {
    cursor: pointer;
  }
  :focus-visible {
    outline: 2px solid var(--primary-color);
    outline-offset: 2px;
  }
  .plain {
    min-height: 36px;
    padding: 0 14px;
    border: 1px solid var(--line);
    border-radius: 18px;
    background: none;
  }
  .plain[aria-pressed="true"] {
    border-color: var(--primary-color);
    background: color-mix(in srgb, var(--primary-color) 18%, transparent);
    font-weight: 600;
  }
  .icon {
    flex: none;
    width: 1.3em;
    height: 1.3em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .note {
    margin: 8px 0 0;
    color: var(--muted);
  }
`,Ie=b`
  .card {
    height: 100%;
    padding: 16px;
    border: var(--ha-card-border-width, 1px) solid var(--ha-card-border-color, var(--line));
    border-radius: var(--ha-card-border-radius, 12px);
    background: var(--surface);
    box-shadow: var(--ha-card-box-shadow, none);
    overflow-wrap: anywhere;
  }
  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
  }
  h2 {
    margin: 0;
    font-size: 1.3em;
    font-weight: 500;
  }
  .total {
    font-size: 1.3em;
    white-space: nowrap;
  }
  .verdict {
    display: flex;
    gap: 8px;
    margin: 6px 0 12px;
  }
`,We=b`
  label {
    display: grid;
    gap: 4px;
    margin-bottom: 14px;
  }
  select,
  input {
    width: 100%;
    min-height: 44px;
    padding: 0 10px;
    border: 1px solid var(--muted);
    border-radius: 6px;
    background: var(--surface);
  }
`});function bn(s,e){let t=Math.min(Math.max(e,0),1)*(s.length-1),r=Math.min(Math.floor(t),s.length-2);return`color-mix(in srgb, ${s[r]}, ${s[r+1]} ${Math.round(100*(t-r))}%)`}function mr(s,e){let t=i=>({deviation:i.shortfall,power:i.output,voltage:i.voltage})[s],r=s==="deviation"?30:Math.max(0,...e.map(i=>t(i)??0)),n=s==="deviation"?4:0;return{top:r,unit:{deviation:"%",power:e[0]?.unit??"W",voltage:"V"}[s],gradient:`linear-gradient(to right, ${hr[s].join()})`,colour(i){let o=t(i);return o===void 0?void 0:bn(hr[s],r?(o-n)/(r-n):0)}}}var Be,hr,gt=u(()=>{"use strict";Be=["deviation","power","voltage"],hr={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]}});function Ve(s){return s.landscape?[3,2]:[2,3]}function xe(s){let{x:e,y:t}=s??{};return[e,t].every(r=>Number.isInteger(r)&&r>=0&&r<=100)}function yt(s,e){let[t,r]=Ve(s);return e.every(n=>{let[i,o]=Ve(n);return s.x>=n.x+i||n.x>=s.x+t||s.y>=n.y+o||n.y>=s.y+r})}function Se(s){let e=Object.values(s),t=r=>Math.max(0,...e.map(n=>(r?n.y:n.x)+Ve(n)[r]));return[t(0),t(1)]}function ke(s,e){let t={};for(let i of s){let o=e[i];o&&yt(o,Object.values(t))&&(t[i]=o)}let[,r]=Se(t),n=Math.max(4,Math.ceil(Math.sqrt(s.length)));return s.filter(i=>!t[i]).forEach((i,o)=>t[i]={x:2*(o%n),y:r+3*Math.floor(o/n)}),t}function Fe(s){let[e,t]=Ve(s);return`${s.y+1} / ${s.x+1} / span ${t} / span ${e}`}var qe=u(()=>{"use strict"});function fr(s,e){let t=wn.map(i=>({status:i,names:s.filter(o=>o.status===i).map(o=>o.name)})).filter(({names:i})=>i.length),[r]=t;if(!r)return{status:"ok",text:e.say("all_ok")};if(r.names.length===s.length){let{status:i}=r;if(i==="no_data"||i==="limited"||i==="low_light")return{status:i,text:e.say(`all_${i}`)}}let n=t.map(({status:i,names:o})=>{let a=e.say("panel_count",{count:e.number(o.length)});return`${e.say(i)}: ${o.length>3?a:o.join(", ")}`});return{status:r.status,text:n.join(" \xB7 ")}}var wn,gr=u(()=>{"use strict";wn=["overheating","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","learning","limited","low_light"]});function $n(s,e){if(e===void 0)return"\xA0";let t=Math.round(e);return(t>0?"\u2212":t<0?"+":"\xB1")+s.amount(Math.abs(t),"%")}function yr(s,e,t,r){let n=V({"--colour":t.colour,gridArea:t.area});return d`<button class="tile ${s.status}" style=${n} aria-haspopup="dialog" @click=${r}>
    <span class="name">${s.name}</span>
    <span class="output">${e.amount(s.output,s.unit)}</span>
    <span>${$n(e,s.shortfall)}</span>
    <span class="status">${se(s.status)} ${e.say(s.status)}</span>
  </button>`}var _r,vr=u(()=>{"use strict";P();ze();Ue();_r=b`
  .tile {
    --colour: var(--line);
    --ink: color-mix(in srgb, var(--primary-text-color) 13%, transparent);
    display: flex;
    flex-direction: column;
    align-items: center;
    min-width: 0;
    margin: 2px;
    padding: 11px 2px 5px;
    border: 2px solid var(--line);
    border-radius: 8px;
    background-color: color-mix(in srgb, var(--colour) 16%, var(--surface));
    box-shadow: inset 0 7px var(--colour);
    font-size: 0.86em;
    line-height: 1.3;
  }
  .name {
    font-weight: 600;
  }
  .output {
    margin-top: auto;
    font-size: 1.35em;
    white-space: nowrap;
  }
  .status {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: 0 3px;
    margin-top: auto;
    font-size: 0.94em;
  }
  .shaded,
  .bypassed {
    border-color: var(--warn);
    background-image: repeating-linear-gradient(135deg, var(--ink) 0 5px, transparent 5px 12px);
  }
  .cut_off {
    border: 2px dashed var(--primary-text-color);
    background-color: var(--surface);
    box-shadow: none;
  }
  .no_output,
  .ground_fault,
  .short_circuit,
  .open_wire {
    border-color: var(--bad);
    background-image:
      linear-gradient(to top right, transparent 48%, var(--ink) 48% 52%, transparent 52%),
      linear-gradient(to top left, transparent 48%, var(--ink) 48% 52%, transparent 52%);
  }
  .overheating {
    border: 2px solid var(--bad);
    outline: 2px solid var(--bad);
    background-color: color-mix(in srgb, var(--bad) 30%, var(--surface));
  }
  .no_data {
    border: 2px dotted var(--muted);
    background: radial-gradient(var(--ink) 1px, transparent 1.5px) 0 0 / 9px 9px;
    box-shadow: none;
  }
`});var oe,br=u(()=>{"use strict";P();J();ze();ve();Ue();q();K();gt();qe();gr();vr();oe=class extends H{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(e){if(_e("color_by",e.color_by,Be),!Object.values(e.layout??{}).every(xe))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(e)}getCardSize(){return 2+2*Math.ceil((this.hass?F(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}dependencies(e){let t=F(e,this.config.array),r=n=>e.states[$e(e,n)?.entityId??""];return[D(e,t[0]?.array??""),...t.flatMap(n=>[...je(e,n),r(n)])]}render(){let{hass:e,words:t,config:r}=this,n=e?F(e,r.array).map(c=>we(e,c)):[],[i]=n;if(!e||!i)return d`<div class="card">${t.say(r.array?"array_gone":"no_array")}</div>`;let o=n.flatMap(c=>c.unit===i.unit?c.output??[]:[]),a=o.length?o.reduce((c,p)=>c+p):void 0,l=fr(n,t);return d`<section class="card">
      <header>
        <h2>${r.title??D(e,i.array)}</h2>
        <span class="total">${i.unit==="V"?"":t.amount(a,i.unit)}</span>
      </header>
      <p class="verdict" role="status">${se(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(n)} ${this.renderDetail()}
    </section>`}renderTiles(e){let{words:t,config:r}=this,n=r.color_by??"deviation",i=mr(n,e),o=e.map(({id:y})=>y),a=r.layout&&ke(o,r.layout),[l,c]=Se(a??{}),p=({id:y,facts:R})=>a?.[y]?a[y].y*1e3+a[y].x:Number(R.position??0),h=[...e].sort((y,R)=>p(y)-p(R)),g=y=>y.unit==="V"&&!a?String(y.facts.group):"",w=[...new Set(h.map(g))].map(y=>{let R=h.filter(M=>g(M)===y).map(M=>{let m=a?.[M.id],O={colour:i.colour(M),area:m&&Fe(m)};return yr(M,t,O,()=>this.open(M))});return d`${y?d`<h3>${t.say("string",{name:y})}</h3>`:""}
        <div
          class=${a?"placed":"automatic"}
          style=${V({"--columns":l,"--rows":c})}
        >
          ${R}
        </div>`});return d`<div class="deck">${w}</div>
      <div class="legend" aria-hidden="true">
        ${t.say(`by_${n}`)}: ${t.number(0)}
        <span class="ramp" style=${V({background:i.gradient})}></span>
        ${t.amount(i.top,i.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let e=({target:t})=>t instanceof HTMLDialogElement&&t.close();return d`<dialog
      aria-label=${this.detail.name}
      @close=${()=>this.detail=void 0}
      @click=${e}
    >
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(e){let t=document.createElement("pv-pfd-panel-card");t.setConfig({panel:e.id}),this.detail={card:t,name:e.name}}updated(){let e=this.renderRoot.querySelector("dialog");e&&!e.open&&this.isConnected&&e.showModal()}};oe.styles=[A,Ie,_r,b`
      .deck {
        margin: -4px;
        padding: 2px;
        overflow-x: auto;
        container-type: inline-size;
      }
      h3 {
        margin: 8px 2px 2px;
        color: var(--muted);
        font-size: 1em;
        font-weight: 500;
      }
      .automatic {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(max(76px, 11%), 1fr));
        grid-auto-rows: minmax(108px, auto);
      }
      .placed {
        --square: clamp(38px, 100cqw / var(--columns), 60px);
        display: grid;
        grid-template-columns: repeat(var(--columns), var(--square));
        grid-template-rows: repeat(var(--rows), minmax(var(--square), auto));
        width: max-content;
        margin: auto;
      }
      .legend {
        display: flex;
        align-items: center;
        gap: 6px;
        margin-top: 12px;
        color: var(--muted);
        font-size: 0.86em;
        white-space: nowrap;
      }
      .ramp {
        flex: 0 1 120px;
        height: 7px;
        border-radius: 4px;
      }
      dialog {
        --ha-card-border-width: 0;
        --ha-card-box-shadow: none;
        width: min(640px, 100vw - 16px);
        max-width: none;
        padding: 0;
        border: 1px solid var(--line);
        border-radius: 16px;
        background: var(--card-background-color, #fff);
        color: inherit;
      }
      dialog::backdrop {
        background: #0008;
      }
      form {
        padding: 0 16px 16px;
        text-align: end;
      }
    `],f([_()],oe.prototype,"detail",2)});function G(s,e,t,r){let n=!e.some(([i])=>i===t);return d`<label>
    ${s}
    <select @change=${i=>r(i.target.value)}>
      ${n?d`<option selected disabled></option>`:""}
      ${e.map(([i,o])=>d`<option value=${i} .selected=${i===t}>${o}</option>`)}
    </select>
  </label>`}function Ke(s,e,t){return d`<label>${s} <input .value=${e??""} @input=${n=>t(n.target.value||void 0)} /></label>`}var _t=u(()=>{"use strict";P()});var Ae,wr=u(()=>{"use strict";P();ve();_t();q();K();gt();qe();Ae=class extends H{dependencies(e){return[C(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return d``;let n=be(e),i=F(e,r.array),o=i.map(({id:a})=>a);return d`
      ${G(t.say("array"),n.map(a=>[a,D(e,a)]),r.array??n[0],a=>this.change({array:a,layout:void 0}))}
      ${Ke(t.say("title"),r.title,a=>this.change({title:a}))}
      ${G(t.say("colour_by"),Be.map(a=>[a,t.say(`by_${a}`)]),r.color_by??"deviation",a=>this.change({color_by:a}))}
      ${G(t.say("layout"),[["automatic",t.say("layout_automatic")],["own",t.say("layout_own")]],r.layout?"own":"automatic",a=>this.change({array:i[0]?.array,layout:a==="own"?ke(o,{}):void 0}))}
      ${r.layout&&d`<pv-pfd-layout-editor
          .panels=${i}
          .layout=${ke(o,r.layout)}
          .words=${t}
          @layout-changed=${a=>this.change({layout:a.detail})}
        ></pv-pfd-layout-editor>`}
    `}};Ae.styles=[A,We]});var ae,$r,Sn,z,xr=u(()=>{"use strict";P();J();ze();ee();K();qe();ae=26,$r=4,Sn={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},z=class extends S{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new k}render(){let[t,r]=Se(this.layout),n=V({"--columns":Math.max(t+$r,12),"--rows":r+$r});return d`<div class="scroller">
        <div class="board" style=${n}>${this.panels.map(i=>this.renderPanel(i))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:t,name:r}){let n=t===this.chosen?this.drag?.to:void 0,i=n??this.layout[t]??{x:0,y:0},o={name:r,column:`${i.x+1}`,row:`${i.y+1}`};return d`<button
      class="panel ${n&&!this.fits(n)?"blocked":""}"
      style=${V({gridArea:Fe(i)})}
      aria-label=${this.words.say("layout_place",o)}
      aria-pressed=${t===this.chosen}
      @focus=${()=>this.chosen=t}
      @pointerdown=${a=>this.grab(a,t,i)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${r}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(t,r,n){t.currentTarget.setPointerCapture(t.pointerId),this.chosen=r,this.drag={fromX:t.clientX,fromY:t.clientY,to:n}}move(t){let{drag:r,place:n}=this;if(!r||!n)return;let i=Math.max(n.x+Math.round((t.clientX-r.fromX)/ae),0),o=Math.max(n.y+Math.round((t.clientY-r.fromY)/ae),0);this.drag={...r,to:{...n,x:i,y:o}}}drop(){let t=this.drag?.to;this.drag=void 0,t&&t!==this.place&&this.fits(t)&&this.put(t)}step(t){let r=Sn[t.key];if(r&&this.place)this.slide({...this.place,x:this.place.x+r[0],y:this.place.y+r[1]},r);else if(t.key.toLowerCase()==="r")this.turn();else return;t.preventDefault(),t.stopPropagation()}turn(){if(!this.place)return;let{x:t,y:r,landscape:n}=this.place;this.slide(n?{x:t,y:r}:{x:t,y:r,landscape:!0},[0,1])}slide(t,[r,n]){let i=t;for(;xe(i)&&!this.fits(i);)i={...i,x:i.x+r,y:i.y+n};this.fits(i)&&this.put(i)}fits(t){let r=Object.entries(this.layout).flatMap(([n,i])=>n===this.chosen?[]:i);return xe(t)&&yt(t,r)}put(t){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:t}}))}};z.styles=[A,b`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${ae}px) / repeat(var(--columns), ${ae}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${ae}px ${ae}px;
      }
      .panel {
        margin: 1px;
        padding: 2px;
        overflow: hidden;
        border: 2px solid var(--muted);
        border-radius: 6px;
        background: var(--surface);
        font-size: 0.8em;
        overflow-wrap: anywhere;
        cursor: grab;
        touch-action: none;
      }
      .panel[aria-pressed="true"] {
        z-index: 1;
        border-color: var(--primary-color);
        background: color-mix(in srgb, var(--primary-color) 25%, var(--surface));
      }
      .panel.blocked {
        border: 2px dashed var(--bad);
      }
    `],f([x({attribute:!1})],z.prototype,"panels",2),f([x({attribute:!1})],z.prototype,"layout",2),f([x({attribute:!1})],z.prototype,"words",2),f([_()],z.prototype,"chosen",2),f([_()],z.prototype,"drag",2)});function Sr(s,e,t){return s.callWS({type:"history/history_during_period",start_time:new Date(t).toISOString(),entity_ids:e,minimal_response:!0,no_attributes:!0})}function An(s,e,t,r){return t>=r?Promise.resolve({}):s.callWS({type:"recorder/statistics_during_period",start_time:new Date(t).toISOString(),end_time:new Date(r).toISOString(),statistic_ids:e,period:"5minute",types:["mean"]})}async function kr(s,e,t){let r=Date.now(),n=r-Math.min(t,kn),i=[ie(e),"deviation"].flatMap(h=>e.entities[h]??[]),o=e.entities.status??"",[a,l,c]=await Promise.all([Sr(s,i,n),An(s,i,r-t,n),Sr(s,[o],r-t)]),p=h=>{let g=e.entities[h]??"",w=mt(L(s,e,h));return(l[g]??[]).flatMap(({start:R,end:M,mean:m})=>[[R,typeof m=="number"?m*w:void 0],[Math.min(M,n),void 0]]).concat((a[g]??[]).map(({s:R,lu:M})=>[M*1e3,ft(R,w)]))};return{output:p(ie(e)),deviation:p("deviation"),status:(c[o]??[]).map(({s:h,lu:g})=>[g*1e3,h])}}function vt(s,e,t,r){let n=s[s.length-1];for((!n||n[1]!==t)&&s.push([Math.max(e,n?.[0]??e),t]);(s[1]?.[0]??e)<e-r;)s.shift()}function Ar(s,e,t,r){vt(s.output,t,e.output,r),vt(s.deviation,t,e.deviation,r),vt(s.status,t,e.status,r)}function bt(s,e,t,r){let n=(t-e)/r,i=Array.from({length:r},()=>({sum:0,weight:0}));return s.forEach(([o,a],l)=>{let c=s[l+1]?.[0]??t;if(a!==void 0)for(let p=Math.max(Math.floor((o-e)/n),0);e+p*n<c;p++){let h=i[p];if(!h)break;let g=Math.min(c,e+(p+1)*n)-Math.max(o,e+p*n);h.sum+=a*g,h.weight+=g}}),i.map(({sum:o,weight:a})=>a>0?o/a:void 0)}var E,kn,Ee=u(()=>{"use strict";q();E=36e5,kn=24*E});function Er(s,e){let t=Date.parse(s?.state??""),{end:r,loss:n}=s?.attributes??{};return Number.isNaN(t)||typeof r!="string"||typeof n!="number"?"":e.say("shade_expected",{start:e.time(t),end:e.time(Date.parse(r),!1),percent:e.amount(n,"%")})}function Pr(s,e){let{status:t,facts:r,alert:n}=s,i=c=>typeof c=="string"?e.time(Date.parse(c)):"",o=c=>e.amount(c,"%"),a=typeof n.shortfall=="number"?e.say("below_since",{percent:o(n.shortfall),time:i(n.since)}):e.say("alert_on");if(t==="overheating")return e.say("why_overheating",{time:i(r.since)});if(t==="ground_fault"||t==="short_circuit"||t==="open_wire")return e.say("why_fault",{fault:e.say(t),time:i(r.since)});if(r.reason==="resting")return`${a} ${e.say(n.next_test?"next_test":"why_resting",{time:i(n.next_test)})}`;if(t==="bypassed")return`${a} ${e.say("diode")}`;if(t==="shaded")return`${a} ${e.say(n.risk==="low"?"risk_low":"risk_high")}`;let l=En[String(r.reason)];return l?e.say(l):t==="no_data"?e.say("why_no_data"):t==="no_output"?e.say("why_no_output"):t==="weak"?e.say("why_weak"):t==="checking"?e.say("watching",{percent:o(s.shortfall)}):e.say("keeps_up")}var En,Mr=u(()=>{"use strict";En={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown",learning:"why_learning",not_a_panel:"why_not_a_panel"}});var Ge,wt,Pn,Mn,U,$t=u(()=>{"use strict";P();J();ve();Ue();q();K();Ee();Mr();Ge=[1,24,168],wt=["history","sky"],Pn=["switch","input_boolean","light"],Mn=5*6e4,U=class extends H{constructor(){super(...arguments);this.recorderFailed=!1;this.switchError="";this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(t){return{panel:C(t)[0]?.id}}setConfig(t){_e("hours",t.hours,Ge),_e("view",t.view,wt),this.chosenHours=this.chosenView=void 0,super.setConfig(t)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(t){return C(t).find(({id:r})=>r===(this.config.panel??r))}dependencies(t){let r=this.find(t);if(!r)return[];let n=t.states[$e(t,r)?.entityId??""];return[...je(t,r),n,L(t,r,"next_shade")]}willUpdate(){let{hass:t}=this,r=t&&this.find(t);if(!t||!r)return;let n=JSON.stringify([r.entities,this.hours]);n!==this.loaded&&(this.history=void 0),(n!==this.loaded||Date.now()-this.drawnAt>Mn)&&this.load(t,r,n),this.drawnAt=Date.now(),this.history&&Ar(this.history,we(t,r),this.drawnAt,this.hours*E)}async load(t,r,n){this.loaded=n;let i=await kr(t,r,this.hours*E).catch(()=>{});n===this.loaded&&(this.recorderFailed=!i,this.history=i??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:t,words:r,config:n}=this,i=t&&this.find(t);if(!t||!i)return d`<div class="card">${r.say(n.panel?"panel_gone":"no_array")}</div>`;let o=we(t,i),a=o.entities.next_shade!==void 0,l=a&&(this.chosenView??n.view)==="sky",c=Er(L(t,o,"next_shade"),r),p=Ge.map(g=>d`<button
          class="plain"
          aria-pressed=${!l&&g===this.hours}
          @click=${()=>[this.chosenHours,this.chosenView]=[g,"history"]}
        >
          ${r.say(`hours_${g}`)}
        </button>`),h=d`<button
      class="plain"
      aria-pressed=${l}
      @click=${()=>this.chosenView="sky"}
    >
      ${r.say("sky")}
    </button>`;return d`<section class="card">
      <header>
        <h2>${n.title??o.name}</h2>
        <span class="total">${r.amount(o.output,o.unit)}</span>
      </header>
      <p class="verdict">${se(o.status)}<span>${Pr(o,r)}</span></p>
      ${l?d`<pv-pfd-sky .hass=${t} .panel=${o.id}></pv-pfd-sky>`:this.renderChart(o)}
      <footer>
        <div role="group" aria-label=${r.say("period")}>${p}${a?h:""}</div>
        ${this.renderSwitch(t,o)}
      </footer>
      ${c?d`<p class="note">${c}</p>`:""}
      ${this.recorderFailed&&!l?d`<p class="note">${r.say("history_failed")}</p>`:""}
      ${this.switchError?d`<p class="note" role="alert">${this.switchError}</p>`:""}
    </section>`}renderChart(t){return this.history?d`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours*E}
      .unit=${t.unit}
      .words=${this.words}
    ></pv-pfd-chart>`:d`<div class="loading">${this.words.say("loading")}</div>`}renderSwitch(t,r){let n=$e(t,r);if(!n)return"";let i=t.states[n.entityId]?.state,o=i==="on"||i==="off",a=o&&i==="on"!==n.inverted,l=n.entityId.split(".")[0]??"",c=()=>{this.switchError="",t.callService(l,i==="on"?"turn_off":"turn_on",{entity_id:n.entityId}).catch(p=>this.switchError=p.message??"")};return d`<label>
      <span aria-hidden="true"
        >${this.words.say(o?a?"connected":"cut_off":"switch_unknown")}</span
      >
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:r.name})}
        aria-checked=${a}
        ?disabled=${!o||!Pn.includes(l)}
        @click=${c}
      ></button>
    </label>`}};U.styles=[A,Ie,b`
      .verdict {
        min-height: 2.9em;
        margin-bottom: 4px;
      }
      .loading {
        display: grid;
        place-items: center;
        height: 214px;
        color: var(--muted);
      }
      footer,
      footer > * {
        display: flex;
        align-items: center;
        gap: 6px;
      }
      footer {
        flex-wrap: wrap;
        justify-content: space-between;
        gap: 10px;
        margin-top: 4px;
      }
      footer .plain {
        padding: 0 10px;
        white-space: nowrap;
      }
      [role="switch"] {
        width: 46px;
        height: 26px;
        border: 0;
        border-radius: 13px;
        background: radial-gradient(circle at 13px 50%, #fff 9px, transparent 10px) var(--muted);
      }
      [aria-checked="true"] {
        background: radial-gradient(circle at 33px 50%, #fff 9px, transparent 10px) var(--primary-color);
      }
      :disabled {
        opacity: 0.4;
        cursor: default;
      }
    `],f([_()],U.prototype,"chosenHours",2),f([_()],U.prototype,"chosenView",2),f([_()],U.prototype,"history",2),f([_()],U.prototype,"recorderFailed",2),f([_()],U.prototype,"switchError",2)});function Cr(s,e,t,r){let n=bt(s.deviation,e,t,r);return bt(s.output,e,t,r).map((i,o)=>{let a=n[o],l=i===void 0||a===void 0?void 0:Math.max(i+a,0);return{time:e+(o+.5)*(t-e)/r,actual:i,expected:l}})}function Tr(s,e,t){return s.status.flatMap(([r,n],i)=>{let o=Cn[n??""],a=s.status[i+1]?.[0]??t;return o&&a>e?{kind:o,from:Math.max(r,e),to:a}:[]})}function xt(s,e){let t=[[]];for(let r of s)r[e]===void 0?t.push([]):t[t.length-1]?.push(r);return t.filter(r=>r.length)}function Rr(s){let e=10**Math.floor(Math.log10(s/4)),t=e*([1,2,5].find(r=>r*e*4>=s)??10);return Array.from({length:Math.ceil(s/t)+1},(r,n)=>n*t)}function Or(s,e,t,r){let n=Tn.find(o=>(e-s)/o<=t)??96*E,i=Math.ceil((s+r)/n)*n-r;return Array.from({length:Math.floor((e-i)/n)+1},(o,a)=>i+a*n)}var Cn,Tn,Hr=u(()=>{"use strict";Ee();Cn={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},Tn=[1/6,1/4,1/2,1,3,6,12,24,48].map(s=>s*E)});var Pe,Z,Ze,Ye,Rn,Nr,On,T,Lr=u(()=>{"use strict";P();J();ee();K();Ee();Hr();Pe=170,[Z,Ze,Ye,Rn]=[38,4,8,20],Nr=60,On={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},T=class extends S{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=E;this.unit="W";this.words=new k;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-Z-Ze)/2),10)}x(t){return Z+(1-(this.end-t)/this.span)*(this.width-Z-Ze)}render(){let{words:t,end:r,count:n}=this,i=Cr(this.history,r-this.span,r,n);if(i.filter(({actual:c})=>c!==void 0).length<2)return d`<div class="empty">${t.say("no_history")}</div>`;let o=Tr(this.history,r-this.span,r),a=i[this.cursor??-1],l=this.describe(a??i[n-1],o);return d`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${t.say("chart")}
        aria-valuemin="0"
        aria-valuemax=${n-1}
        aria-valuenow=${this.cursor??n-1}
        aria-valuetext=${l}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${c=>c.pointerType==="mouse"&&(this.cursor=void 0)}
        @blur=${()=>this.cursor=void 0}
        @keydown=${this.step}
      >
        <svg width=${this.width} height=${Pe} aria-hidden="true">
          ${this.draw(i,o,a)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${a?d`<b>${l}</b>`:this.renderKey(o)}
      </div>`}draw(t,r,n){let{words:i,end:o,span:a}=this,l=Math.max(...t.map(({actual:m,expected:O})=>Math.max(m??0,O??0))),c=Rr(Math.max(l,this.unit==="W"?10:3)),p=Pe-Rn,h=(m=0)=>p-Math.max(m,0)/Math.max(...c)*(p-Ye),g=(m,O)=>m.map(N=>`${this.x(N.time).toFixed(1)},${h(O(N)).toFixed(1)}`).join(" "),w=m=>xt(t,m).map(O=>`M${g(O,N=>N[m])}h0`),y=xt(t,"expected").map(m=>`M${g(m,({actual:N=0,expected:Vr=0})=>Math.max(N,Vr))} ${g(m.reverse(),({actual:N})=>N)}z`),R=Or(o-a,o,(this.width-Z)/(a>24*E?36:Nr),i.zoneOffset(o)).filter(m=>this.x(m)<this.width-Nr/2.5),M=m=>a>24*E?i.weekday(m):i.time(m,!1);return $`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${r.map(({kind:m,from:O,to:N})=>$`<rect class=${m} x=${this.x(O)} y=${Ye}
          width=${Math.max(this.x(N)-this.x(O),1)} height=${p-Ye} />`)}
      ${c.map(m=>$`<path class="rule" d="M${Z} ${h(m)}H${this.width-Ze}" />
          <text x=${Z-5} y=${h(m)+4} text-anchor="end">${i.number(m)}</text>`)}
      ${R.map(m=>$`<text x=${this.x(m)} y=${Pe-4} text-anchor="middle">${M(m)}</text>`)}
      <path class="gap" d=${y.join("")} />
      <path class="expected" d=${w("expected").join("")} />
      <path class="actual" d=${w("actual").join("")} />
      ${n?$`<path class="cursor" d="M${this.x(n.time)} ${Ye}V${p}" />`:""}`}renderKey(t){let r=[...new Set(t.map(({kind:i})=>i))],n=(i,o)=>d`<span><svg width="18" height="12">${i}</svg>${o}</span>`;return[n($`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),n($`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...r.map(i=>n($`<rect class=${i} width="18" height="12" />`,this.words.say(i)))]}describe(t,r){let{words:n,unit:i}=this;if(!t)return"";let o=r.find(({from:l,to:c})=>l<=t.time&&t.time<c);return[...[n.time(t.time),`${n.say("actual")} ${n.amount(t.actual,i)}`,`${n.say("expected")} ${n.amount(t.expected,i)}`],...o?[n.say(o.kind)]:[]].join(" \xB7 ")}point(t){let r=(t.clientX-this.getBoundingClientRect().left-Z)/(this.width-Z-Ze);this.moveTo(Math.floor(r*this.count))}step(t){let r=On[t.key];r!==void 0&&(t.preventDefault(),this.moveTo((this.cursor??this.count-1)+r))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.count-1)}};T.styles=[A,b`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${Pe}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${Pe+44}px;
        padding: 16px;
        border: 1px dashed var(--line);
        border-radius: 8px;
        color: var(--muted);
        text-align: center;
      }
      .key {
        display: flex;
        flex-wrap: wrap;
        align-content: center;
        gap: 0 12px;
        min-height: 44px;
      }
      .key span {
        display: flex;
        align-items: center;
        gap: 4px;
        color: var(--muted);
      }
      text {
        fill: var(--muted);
        font-size: 11px;
      }
      .actual,
      .expected {
        fill: none;
        stroke: var(--primary-color);
        stroke-width: 2;
        stroke-linejoin: round;
        stroke-linecap: round;
      }
      .expected {
        stroke: var(--primary-text-color);
        stroke-width: 1.2;
        stroke-dasharray: 3 4;
      }
      .gap {
        fill: var(--bad);
        opacity: 0.45;
      }
      .rule {
        stroke: var(--line);
      }
      .cursor {
        stroke: var(--primary-text-color);
      }
      .shaded {
        fill: var(--warn);
        opacity: 0.3;
      }
      .cut_off {
        fill: url(#cut_off);
        stroke: var(--muted);
        opacity: 0.5;
      }
      .limited {
        fill: url(#limited);
        opacity: 0.5;
      }
      pattern path {
        stroke: var(--muted);
      }
      pattern circle {
        fill: var(--info);
      }
    `],f([x({attribute:!1})],T.prototype,"history",2),f([x({attribute:!1})],T.prototype,"end",2),f([x({attribute:!1})],T.prototype,"span",2),f([x({attribute:!1})],T.prototype,"unit",2),f([x({attribute:!1})],T.prototype,"words",2),f([_()],T.prototype,"width",2),f([_()],T.prototype,"cursor",2)});var Me,Dr=u(()=>{"use strict";P();ve();_t();q();K();$t();Me=class extends H{dependencies(e){return[C(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return d``;let n=C(e);return d`
      ${G(t.say("panel"),n.map(({id:i,name:o,array:a})=>[i,`${o} (${D(e,a)})`]),r.panel??n[0]?.id,i=>this.change({panel:i}))}
      ${Ke(t.say("title"),r.title,i=>this.change({title:i}))}
      ${G(t.say("period"),Ge.map(i=>[`${i}`,t.say(`hours_${i}`)]),`${r.hours??24}`,i=>this.change({hours:Number(i)}))}
      ${G(t.say("view"),wt.map(i=>[i,t.say(i)]),r.view??"history",i=>this.change({view:i}))}
    `}};Me.styles=[A,We]});function Xe({side:s,loss:e},t){let r=n=>`M${n%s} ${Math.floor(n/s)}h1v1h-1z`;return e.map((n,i)=>n!==null&&t(n,i)?r(i):"").join("")}var zr,Hn,St,kt,W,Ur=u(()=>{"use strict";P();J();ee();K();Ee();zr=5*6e4,Hn=3*E,St=40,kt=5;W=class extends S{constructor(){super(...arguments);this.panel="";this.failed=!1;this.loaded=""}connectedCallback(){super.connectedCallback(),this.timer=window.setInterval(()=>{this.load()},zr)}disconnectedCallback(){super.disconnectedCallback(),window.clearInterval(this.timer)}willUpdate(){this.hass&&this.panel!==this.loaded&&this.load()}async load(){let t=this.loaded=this.panel,r=await this.hass?.callWS({type:"pv_pfd/sky_chart",device_id:t}).catch(()=>{});t===this.loaded&&([this.map,this.failed]=[r,!r])}render(){let{map:t}=this,r=new k(this.hass);if(!t)return d`<p class="note">${r.say(this.failed?"sky_failed":"loading")}</p>`;let n=t.side/2,i=t.side+2*kt,o=r.say(t.from_bow?"boat_sides":"compass").split(","),a=(l,c)=>d`<li><i class=${l}></i>${c}</li>`;return d`<svg
        viewBox="${-kt} ${-kt} ${i} ${i}"
        role="img"
        aria-label=${r.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${n} cy=${n} r=${n} fill="url(#dots)" />
        <path class="clear" d=${Xe(t,l=>l===0)} />
        <path class="thin" d=${Xe(t,l=>l>0&&l<St)} />
        <path class="deep" d=${Xe(t,l=>l>=St)} />
        <path class="inferred" d=${Xe(t,(l,c)=>t.inferred.includes(c))} />
        ${[1,2,3].map(l=>$`<circle class="ring" cx=${n} cy=${n} r=${n*l/3} />`)}
        ${o.map((l,c)=>$`<text transform="rotate(${90*c} ${n} ${n}) translate(${n} -2.6)
              rotate(${t.from_bow&&c%2?0:-90*c})">${l}</text>`)}
        ${this.renderSun(t,r)}
      </svg>
      <ul>
        ${a("deep",`${r.say("shaded")}, \u2265 ${r.amount(St,"%")}`)}
        ${a("thin",r.say("shaded"))} ${a("clear",r.say("sky_clear"))}
        ${a("unseen",r.say("sky_unseen"))} ${a("sun",r.say("sky_path"))}
      </ul>`}renderSun(t,r){let n=t.path.map(([l,c,p])=>({at:1e3*l,x:p+.5,y:c+.5})),i=r.zoneOffset(Date.now()),o=n.filter(({at:l})=>(l+i)%Hn===0),a=n.find(({at:l})=>Math.abs(l-Date.now())<zr);return $`<polyline points=${n.map(({x:l,y:c})=>`${l},${c}`).join(" ")} />
      ${o.map(({at:l,x:c,y:p})=>$`<circle class="hour" cx=${c} cy=${p} r="0.7" />
            <text class="time" x=${c} y=${p+3.4}>${r.time(l,!1)}</text>`)}
      ${a?$`<circle class="now" cx=${a.x} cy=${a.y} r="1.7" />`:""}`}};W.styles=[A,b`
      :host {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: center;
        gap: 4px 16px;
        min-height: 214px;
        margin-bottom: 8px;
      }
      svg {
        flex: 1 1 220px;
        max-width: 340px;
      }
      pattern circle {
        fill: var(--muted);
      }
      .clear {
        --shown: color-mix(in srgb, var(--info) 25%, var(--surface));
      }
      .thin {
        --shown: color-mix(in srgb, var(--warn) 70%, var(--surface));
      }
      .deep {
        --shown: var(--bad);
      }
      path {
        fill: var(--shown);
      }
      .inferred {
        fill: url(#dots);
      }
      .ring,
      polyline {
        fill: none;
        stroke: var(--line);
        stroke-width: 0.3;
      }
      polyline {
        stroke: currentColor;
      }
      text {
        fill: var(--muted);
        font-size: 3.2px;
        text-anchor: middle;
        dominant-baseline: central;
      }
      .hour,
      .time {
        fill: currentColor;
      }
      .time {
        font-size: 2.8px;
        stroke: var(--surface);
        stroke-width: 0.7;
        paint-order: stroke;
      }
      .now {
        fill: gold;
        stroke: currentColor;
        stroke-width: 0.3;
      }
      ul {
        display: flex;
        flex: 1 1 120px;
        flex-wrap: wrap;
        gap: 4px 14px;
        margin: 0;
        padding: 0;
        color: var(--muted);
        font-size: 0.85em;
      }
      li {
        display: flex;
        align-items: center;
        gap: 6px;
        min-width: 100px;
      }
      i {
        width: 14px;
        height: 14px;
        background: var(--shown);
      }
      .unseen {
        background: radial-gradient(var(--muted) 1px, transparent 1.3px) 0 0 / 7px 7px;
      }
      .sun {
        height: 2px;
        background: var(--primary-text-color);
      }
    `],f([x({attribute:!1})],W.prototype,"hass",2),f([x()],W.prototype,"panel",2),f([_()],W.prototype,"map",2),f([_()],W.prototype,"failed",2)});function jr(s){let e=be(s);return{type:"sections",max_columns:2,sections:(e.length?e:[void 0]).flatMap(r=>{let n=F(s,r),i={type:"custom:pv-pfd-array-card",array:r,grid_options:{columns:"full"}},o=n.length>Nn?[]:n;return[{type:"grid",column_span:2,cards:[i]},...o.map(({id:a})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:a}]}))]})}}var Nn,Qe,Ce,Ir=u(()=>{"use strict";ee();q();Nn=8;Qe=class extends HTMLElement{static generate(e,t){return jr(t)}},Ce=class extends HTMLElement{static generate(e,t){return{views:[{title:new k(t).say("solar"),...jr(t)}]}}};Ce.noEditor=!0});var zn={};function At(s,e){let t=()=>new k(document.querySelector("home-assistant")?.hass);return{...e,get name(){return t().say(`${s}_name`)},get description(){return t().say(`${s}_description`)}}}function Dn(s,e){let t=C(s).find(({id:r})=>r===s.entities[e]?.device_id);return t?{config:{type:"custom:pv-pfd-panel-card",panel:t.id}}:null}var Ln,Wr=u(()=>{"use strict";br();wr();xr();ee();$t();Lr();Dr();Ur();q();Ir();Ln={"pv-pfd-chart":T,"pv-pfd-sky":W,"pv-pfd-panel-card":U,"pv-pfd-panel-editor":Me,"pv-pfd-array-card":oe,"pv-pfd-array-editor":Ae,"pv-pfd-layout-editor":z,"ll-strategy-dashboard-pv-pfd":Ce,"ll-strategy-view-pv-pfd":Qe};if(!customElements.get("pv-pfd-array-card")){for(let[s,e]of Object.entries(Ln))customElements.define(s,e);(window.customCards??=[]).push(At("array",{type:"pv-pfd-array-card",preview:!0}),At("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:Dn})),(window.customStrategies??=[]).push(At("strategy",{type:"pv-pfd",strategyType:"dashboard"}))}});function Br(){customElements.get("home-assistant")??customElements.get("hc-main")?Promise.resolve().then(()=>(Wr(),zn)):setTimeout(Br,20)}Br();
/*! Bundled license information:

@lit/reactive-element/css-tag.js:
  (**
   * @license
   * Copyright 2019 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/reactive-element.js:
lit-html/lit-html.js:
lit-element/lit-element.js:
@lit/reactive-element/decorators/custom-element.js:
@lit/reactive-element/decorators/property.js:
@lit/reactive-element/decorators/state.js:
@lit/reactive-element/decorators/event-options.js:
@lit/reactive-element/decorators/base.js:
@lit/reactive-element/decorators/query.js:
@lit/reactive-element/decorators/query-all.js:
@lit/reactive-element/decorators/query-async.js:
@lit/reactive-element/decorators/query-assigned-nodes.js:
lit-html/directive.js:
  (**
   * @license
   * Copyright 2017 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/is-server.js:
  (**
   * @license
   * Copyright 2022 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

@lit/reactive-element/decorators/query-assigned-elements.js:
  (**
   * @license
   * Copyright 2021 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)

lit-html/directives/style-map.js:
  (**
   * @license
   * Copyright 2018 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
