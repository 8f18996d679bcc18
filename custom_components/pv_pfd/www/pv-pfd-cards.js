var jt=Object.defineProperty;var fr=Object.getOwnPropertyDescriptor;var p=(a,e,t)=>()=>{if(t)throw t[0];try{return a&&(e=a(a=0)),e}catch(n){throw t=[n],n}};var _r=(a,e)=>{for(var t in e)jt(a,t,{get:e[t],enumerable:!0})};var g=(a,e,t,n)=>{for(var r=n>1?void 0:n?fr(e,t):e,s=a.length-1,o;s>=0;s--)(o=a[s])&&(r=(n?o(e,t,r):o(r))||r);return n&&r&&jt(e,t,r),r};var Oe,Le,dt,It,fe,Wt,y,qt,ct,ut=p(()=>{Oe=globalThis,Le=Oe.ShadowRoot&&(Oe.ShadyCSS===void 0||Oe.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,dt=Symbol(),It=new WeakMap,fe=class{constructor(e,t,n){if(this._$cssResult$=!0,n!==dt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Le&&e===void 0){let n=t!==void 0&&t.length===1;n&&(e=It.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&It.set(t,e))}return e}toString(){return this.cssText}},Wt=a=>new fe(typeof a=="string"?a:a+"",void 0,dt),y=(a,...e)=>{let t=a.length===1?a[0]:e.reduce((n,r,s)=>n+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+a[s+1],a[0]);return new fe(t,a,dt)},qt=(a,e)=>{if(Le)a.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let n=document.createElement("style"),r=Oe.litNonce;r!==void 0&&n.setAttribute("nonce",r),n.textContent=t.cssText,a.appendChild(n)}},ct=Le?a=>a:a=>a instanceof CSSStyleSheet?(e=>{let t="";for(let n of e.cssRules)t+=n.cssText;return Wt(t)})(a):a});var wr,yr,br,vr,Sr,kr,Ne,Ut,xr,$r,_e,we,je,Bt,W,ye=p(()=>{ut();ut();({is:wr,defineProperty:yr,getOwnPropertyDescriptor:br,getOwnPropertyNames:vr,getOwnPropertySymbols:Sr,getPrototypeOf:kr}=Object),Ne=globalThis,Ut=Ne.trustedTypes,xr=Ut?Ut.emptyScript:"",$r=Ne.reactiveElementPolyfillSupport,_e=(a,e)=>a,we={toAttribute(a,e){switch(e){case Boolean:a=a?xr:null;break;case Object:case Array:a=a==null?a:JSON.stringify(a)}return a},fromAttribute(a,e){let t=a;switch(e){case Boolean:t=a!==null;break;case Number:t=a===null?null:Number(a);break;case Object:case Array:try{t=JSON.parse(a)}catch{t=null}}return t}},je=(a,e)=>!wr(a,e),Bt={attribute:!0,type:String,converter:we,reflect:!1,useDefault:!1,hasChanged:je};Symbol.metadata??=Symbol("metadata"),Ne.litPropertyMetadata??=new WeakMap;W=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Bt){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let n=Symbol(),r=this.getPropertyDescriptor(e,n,t);r!==void 0&&yr(this.prototype,e,r)}}static getPropertyDescriptor(e,t,n){let{get:r,set:s}=br(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:r,set(o){let i=r?.call(this);s?.call(this,o),this.requestUpdate(e,i,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Bt}static _$Ei(){if(this.hasOwnProperty(_e("elementProperties")))return;let e=kr(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(_e("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(_e("properties"))){let t=this.properties,n=[...vr(t),...Sr(t)];for(let r of n)this.createProperty(r,t[r])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[n,r]of t)this.elementProperties.set(n,r)}this._$Eh=new Map;for(let[t,n]of this.elementProperties){let r=this._$Eu(t,n);r!==void 0&&this._$Eh.set(r,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let r of n)t.unshift(ct(r))}else e!==void 0&&t.push(ct(e));return t}static _$Eu(e,t){let n=t.attribute;return n===!1?void 0:typeof n=="string"?n:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let n of t.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return qt(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,n){this._$AK(e,n)}_$ET(e,t){let n=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,n);if(r!==void 0&&n.reflect===!0){let s=(n.converter?.toAttribute!==void 0?n.converter:we).toAttribute(t,n.type);this._$Em=e,s==null?this.removeAttribute(r):this.setAttribute(r,s),this._$Em=null}}_$AK(e,t){let n=this.constructor,r=n._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let s=n.getPropertyOptions(r),o=typeof s.converter=="function"?{fromAttribute:s.converter}:s.converter?.fromAttribute!==void 0?s.converter:we;this._$Em=r;let i=o.fromAttribute(t,s.type);this[r]=i??this._$Ej?.get(r)??i,this._$Em=null}}requestUpdate(e,t,n,r=!1,s){if(e!==void 0){let o=this.constructor;if(r===!1&&(s=this[e]),n??=o.getPropertyOptions(e),!((n.hasChanged??je)(s,t)||n.useDefault&&n.reflect&&s===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,n))))return;this.C(e,t,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:n,reflect:r,wrapped:s},o){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),s!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(t=void 0),this._$AL.set(e,t)),r===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,s]of this._$Ep)this[r]=s;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[r,s]of n){let{wrapped:o}=s,i=this[r];o!==!0||this._$AL.has(r)||i===void 0||this.C(r,void 0,s,i)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(t)):this._$EM()}catch(n){throw e=!1,this._$EM(),n}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};W.elementStyles=[],W.shadowRootOptions={mode:"open"},W[_e("elementProperties")]=new Map,W[_e("finalized")]=new Map,$r?.({ReactiveElement:W}),(Ne.reactiveElementVersions??=[]).push("2.1.2")});function tn(a,e){if(!yt(a)||!a.hasOwnProperty("raw"))throw Error("invalid template strings array");return Ft!==void 0?Ft.createHTML(e):e}function re(a,e,t=a,n){if(e===q)return e;let r=n!==void 0?t._$Co?.[n]:t._$Cl,s=Se(e)?void 0:e._$litDirective$;return r?.constructor!==s&&(r?._$AO?.(!1),s===void 0?r=void 0:(r=new s(a),r._$AT(a,t,n)),n!==void 0?(t._$Co??=[])[n]=r:t._$Cl=r),r!==void 0&&(e=re(a,r._$AS(a,e.values),r,n)),e}var wt,Vt,Ie,Ft,Qt,X,Jt,Er,ee,ve,Se,yt,Ar,ht,be,Gt,Kt,Q,Yt,Zt,en,bt,h,A,Ha,q,k,Xt,J,Tr,ke,pt,xe,ae,mt,gt,ft,_t,Pr,nn,$e=p(()=>{wt=globalThis,Vt=a=>a,Ie=wt.trustedTypes,Ft=Ie?Ie.createPolicy("lit-html",{createHTML:a=>a}):void 0,Qt="$lit$",X=`lit$${Math.random().toFixed(9).slice(2)}$`,Jt="?"+X,Er=`<${Jt}>`,ee=document,ve=()=>ee.createComment(""),Se=a=>a===null||typeof a!="object"&&typeof a!="function",yt=Array.isArray,Ar=a=>yt(a)||typeof a?.[Symbol.iterator]=="function",ht=`[ 	
\f\r]`,be=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Gt=/-->/g,Kt=/>/g,Q=RegExp(`>|${ht}(?:([^\\s"'>=/]+)(${ht}*=${ht}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Yt=/'/g,Zt=/"/g,en=/^(?:script|style|textarea|title)$/i,bt=a=>(e,...t)=>({_$litType$:a,strings:e,values:t}),h=bt(1),A=bt(2),Ha=bt(3),q=Symbol.for("lit-noChange"),k=Symbol.for("lit-nothing"),Xt=new WeakMap,J=ee.createTreeWalker(ee,129);Tr=(a,e)=>{let t=a.length-1,n=[],r,s=e===2?"<svg>":e===3?"<math>":"",o=be;for(let i=0;i<t;i++){let l=a[i],d,c,u=-1,m=0;for(;m<l.length&&(o.lastIndex=m,c=o.exec(l),c!==null);)m=o.lastIndex,o===be?c[1]==="!--"?o=Gt:c[1]!==void 0?o=Kt:c[2]!==void 0?(en.test(c[2])&&(r=RegExp("</"+c[2],"g")),o=Q):c[3]!==void 0&&(o=Q):o===Q?c[0]===">"?(o=r??be,u=-1):c[1]===void 0?u=-2:(u=o.lastIndex-c[2].length,d=c[1],o=c[3]===void 0?Q:c[3]==='"'?Zt:Yt):o===Zt||o===Yt?o=Q:o===Gt||o===Kt?o=be:(o=Q,r=void 0);let w=o===Q&&a[i+1].startsWith("/>")?" ":"";s+=o===be?l+Er:u>=0?(n.push(d),l.slice(0,u)+Qt+l.slice(u)+X+w):l+X+(u===-2?i:w)}return[tn(a,s+(a[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),n]},ke=class a{constructor({strings:e,_$litType$:t},n){let r;this.parts=[];let s=0,o=0,i=e.length-1,l=this.parts,[d,c]=Tr(e,t);if(this.el=a.createElement(d,n),J.currentNode=this.el.content,t===2||t===3){let u=this.el.content.firstChild;u.replaceWith(...u.childNodes)}for(;(r=J.nextNode())!==null&&l.length<i;){if(r.nodeType===1){if(r.hasAttributes())for(let u of r.getAttributeNames())if(u.endsWith(Qt)){let m=c[o++],w=r.getAttribute(u).split(X),f=/([.?@])?(.*)/.exec(m);l.push({type:1,index:s,name:f[2],strings:w,ctor:f[1]==="."?mt:f[1]==="?"?gt:f[1]==="@"?ft:ae}),r.removeAttribute(u)}else u.startsWith(X)&&(l.push({type:6,index:s}),r.removeAttribute(u));if(en.test(r.tagName)){let u=r.textContent.split(X),m=u.length-1;if(m>0){r.textContent=Ie?Ie.emptyScript:"";for(let w=0;w<m;w++)r.append(u[w],ve()),J.nextNode(),l.push({type:2,index:++s});r.append(u[m],ve())}}}else if(r.nodeType===8)if(r.data===Jt)l.push({type:2,index:s});else{let u=-1;for(;(u=r.data.indexOf(X,u+1))!==-1;)l.push({type:7,index:s}),u+=X.length-1}s++}}static createElement(e,t){let n=ee.createElement("template");return n.innerHTML=e,n}};pt=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:n}=this._$AD,r=(e?.creationScope??ee).importNode(t,!0);J.currentNode=r;let s=J.nextNode(),o=0,i=0,l=n[0];for(;l!==void 0;){if(o===l.index){let d;l.type===2?d=new xe(s,s.nextSibling,this,e):l.type===1?d=new l.ctor(s,l.name,l.strings,this,e):l.type===6&&(d=new _t(s,this,e)),this._$AV.push(d),l=n[++i]}o!==l?.index&&(s=J.nextNode(),o++)}return J.currentNode=ee,r}p(e){let t=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(e,n,t),t+=n.strings.length-2):n._$AI(e[t])),t++}},xe=class a{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,n,r){this.type=2,this._$AH=k,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=n,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=re(this,e,t),Se(e)?e===k||e==null||e===""?(this._$AH!==k&&this._$AR(),this._$AH=k):e!==this._$AH&&e!==q&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Ar(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==k&&Se(this._$AH)?this._$AA.nextSibling.data=e:this.T(ee.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:n}=e,r=typeof n=="number"?this._$AC(e):(n.el===void 0&&(n.el=ke.createElement(tn(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===r)this._$AH.p(t);else{let s=new pt(r,this),o=s.u(this.options);s.p(t),this.T(o),this._$AH=s}}_$AC(e){let t=Xt.get(e.strings);return t===void 0&&Xt.set(e.strings,t=new ke(e)),t}k(e){yt(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,n,r=0;for(let s of e)r===t.length?t.push(n=new a(this.O(ve()),this.O(ve()),this,this.options)):n=t[r],n._$AI(s),r++;r<t.length&&(this._$AR(n&&n._$AB.nextSibling,r),t.length=r)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let n=Vt(e).nextSibling;Vt(e).remove(),e=n}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},ae=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,n,r,s){this.type=1,this._$AH=k,this._$AN=void 0,this.element=e,this.name=t,this._$AM=r,this.options=s,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=k}_$AI(e,t=this,n,r){let s=this.strings,o=!1;if(s===void 0)e=re(this,e,t,0),o=!Se(e)||e!==this._$AH&&e!==q,o&&(this._$AH=e);else{let i=e,l,d;for(e=s[0],l=0;l<s.length-1;l++)d=re(this,i[n+l],t,l),d===q&&(d=this._$AH[l]),o||=!Se(d)||d!==this._$AH[l],d===k?e=k:e!==k&&(e+=(d??"")+s[l+1]),this._$AH[l]=d}o&&!r&&this.j(e)}j(e){e===k?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},mt=class extends ae{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===k?void 0:e}},gt=class extends ae{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==k)}},ft=class extends ae{constructor(e,t,n,r,s){super(e,t,n,r,s),this.type=5}_$AI(e,t=this){if((e=re(this,e,t,0)??k)===q)return;let n=this._$AH,r=e===k&&n!==k||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,s=e!==k&&(n===k||r);r&&this.element.removeEventListener(this.name,this,n),s&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},_t=class{constructor(e,t,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){re(this,e)}},Pr=wt.litHtmlPolyfillSupport;Pr?.(ke,xe),(wt.litHtmlVersions??=[]).push("3.3.3");nn=(a,e,t)=>{let n=t?.renderBefore??e,r=n._$litPart$;if(r===void 0){let s=t?.renderBefore??null;n._$litPart$=r=new xe(e.insertBefore(ve(),s),s,void 0,t??{})}return r._$AI(a),r}});var vt,x,Mr,rn=p(()=>{ye();ye();$e();$e();vt=globalThis,x=class extends W{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=nn(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return q}};x._$litElement$=!0,x.finalized=!0,vt.litElementHydrateSupport?.({LitElement:x});Mr=vt.litElementPolyfillSupport;Mr?.({LitElement:x});(vt.litElementVersions??=[]).push("4.2.2")});var an=p(()=>{});var T=p(()=>{ye();$e();rn();an()});var sn=p(()=>{});function b(a){return(e,t)=>typeof t=="object"?Hr(a,e,t):((n,r,s)=>{let o=r.hasOwnProperty(s);return r.constructor.createProperty(s,n),o?Object.getOwnPropertyDescriptor(r,s):void 0})(a,e,t)}var Rr,Hr,St=p(()=>{ye();Rr={attribute:!0,type:String,converter:we,reflect:!1,hasChanged:je},Hr=(a=Rr,e,t)=>{let{kind:n,metadata:r}=t,s=globalThis.litPropertyMetadata.get(r);if(s===void 0&&globalThis.litPropertyMetadata.set(r,s=new Map),n==="setter"&&((a=Object.create(a)).wrapped=!0),s.set(t.name,a),n==="accessor"){let{name:o}=t;return{set(i){let l=e.get.call(this);e.set.call(this,i),this.requestUpdate(o,l,a,!0,i)},init(i){return i!==void 0&&this.C(o,void 0,a,i),i}}}if(n==="setter"){let{name:o}=t;return function(i){let l=this[o];e.call(this,i),this.requestUpdate(o,l,a,!0,i)}}throw Error("Unsupported decorator location: "+n)}});function v(a){return b({...a,state:!0,attribute:!1})}var on=p(()=>{St();});var ln=p(()=>{});var se=p(()=>{});var dn=p(()=>{se();});var cn=p(()=>{se();});var un=p(()=>{se();});var hn=p(()=>{se();});var pn=p(()=>{se();});var U=p(()=>{sn();St();on();ln();dn();cn();un();hn();pn()});var mn,gn,qe,fn=p(()=>{mn={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},gn=a=>(...e)=>({_$litDirective$:a,values:e}),qe=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,n){this._$Ct=e,this._$AM=t,this._$Ci=n}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var _n,Cr,L,wn=p(()=>{$e();fn();_n="important",Cr=" !"+_n,L=gn(class extends qe{constructor(a){if(super(a),a.type!==mn.ATTRIBUTE||a.name!=="style"||a.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(a){return Object.keys(a).reduce((e,t)=>{let n=a[t];return n==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${n};`},"")}update(a,[e]){let{style:t}=a.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let n of this.ft)e[n]==null&&(this.ft.delete(n),n.includes("-")?t.removeProperty(n):t[n]=null);for(let n in e){let r=e[n];if(r!=null){this.ft.add(n);let s=typeof r=="string"&&r.endsWith(Cr);n.includes("-")||s?t.setProperty(n,s?r.slice(0,-11):r,s?_n:""):t[n]=r}}return q}})});var Ee=p(()=>{wn()});var bn,yn=p(()=>{bn={ok:"OK",learning:"Lernt noch",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Module werden gerade gedrosselt, daher wird keines bewertet. Es ist nichts zu tun.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"{name} h\xE4lt mit seinen Nachbarn mit.",watching:"{name} liefert gerade {percent} weniger als seine Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"{name} liefert seit {time} um {percent} weniger als {peers}.",alert_on:"Auf {name} wurde Schatten erkannt.",next_test:"Es ist getrennt und wird um {time} erneut gepr\xFCft.",diode:"Schatten hat einen Teil davon au\xDFer Betrieb gesetzt: Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Es ist bis zum n\xE4chsten Test getrennt.",why_overheating:"{name} ist um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"{name} liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"{name} liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe Laderegler oder Sensor und deren Kabel.",why_frozen:"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Laderegler oder Sensor.",why_awaiting:"Die Pause von {name} ist vorbei, es wartet auf das Zuschalten. Geschieht das nicht in wenigen Minuten, schalte es ein.",why_switched_off:"{name} wurde abgeschaltet und bleibt aus, bis du es einschaltest.",why_settling:"{name} wurde gerade zugeschaltet. Es wird wieder bewertet, sobald der Laderegler den Arbeitspunkt gefunden hat.",why_limited:"{name} wird nicht bewertet, solange Laderegler oder Wechselrichter die Leistung drosseln. Es ist nichts zu tun.",why_limit_inferred:"{name} wird nicht bewertet, solange Laderegler oder Wechselrichter die Leistung zu drosseln scheinen. Es ist nichts zu tun.",why_charger_off:"{name} liefert nichts: Der Laderegler ist aus oder erkennt kein Modul. Pr\xFCfe Laderegler, Sicherung und Stecker.",why_low_light:"{name} wird erst bei mehr Licht bewertet.",why_no_reference:"{name} wird nicht bewertet: Es gibt kein Modul zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.",why_sun_unknown:"{name} wird nicht bewertet: Standort oder Kurs ist unbekannt. Pr\xFCfe den Standort und den Kurssensor.",why_learning:"pv_pfd lernt noch, was {name} liefern sollte. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",why_not_a_panel:"{name} liefert nachts und nicht am Tag, ist also kein Solarmodul. Entferne es aus der Anlage.",why_no_judge:"{name} wird nicht bewertet: Eine Datei von pv_pfd fehlt oder ist besch\xE4digt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{name}: {fault} seit {time}. Strings f\xFChren lebensgef\xE4hrliche Spannung: Rufe eine Elektrofachkraft.",why_isolated:"{name} scheint repariert und bleibt aus dem String, bis du es zur\xFCckl\xE4sst.",why_open_circuit:"{name} wird erst bewertet, wenn der Wechselrichter Strom zieht.",why_string_fault:"{name} wird erst bewertet, wenn das Modul repariert ist, das seinen String lahmlegt.",sky:"Himmel",view:"\xD6ffnet mit",history:"Verlauf",sky_label:"Schattenkarte: der Himmel von oben, mit der heutigen Sonnenbahn.",sky_clear:"Frei",sky_unseen:"Nie gesehen",sky_path:"Sonne heute",compass:"N,O,S,W",boat_sides:"Bug,Stb,Heck,Bb",shade_expected:"Schatten erwartet von {start} bis {end}, Verlust etwa {percent}.",unjudged:"Unbewertet",neighbours:"seine Nachbarn",learning_progress:"Das Lernen ist zu {percent} geschafft und braucht insgesamt ein bis zwei Sonnentage.",learning_new_light:"Das jetzige Licht ist noch unbekannt. Das gibt sich von selbst.",why_kept_off:"{name} bleibt aus, bis du fortsetzt. Die Verkabelung ist dadurch nicht spannungsfrei.",why_testing:"Der Schalter von {name} wird gerade gepr\xFCft und danach zur\xFCckgestellt.",left_watching:"Nichts trennt es. Schalte den Schutz ein oder beseitige den Schatten.",left_low_risk:"Solange das gilt, bleibt es verbunden.",left_battery_low:"Es bleibt verbunden, weil die Batterie schwach oder ihr Ladestand unbekannt ist. Beseitige den Schatten, wenn du kannst.",left_learning:"Es bleibt verbunden, solange die Anlage angelernt wird. Beseitige den Schatten, wenn du kannst.",left_worn:"Es bleibt verbunden, weil sein Schalter heute zu oft geschaltet hat. Beseitige den Schatten, wenn du kannst.",left_to_other:"Seine eigene Automation entscheidet, ob es getrennt wird.",being_cut_off:"Sein Schalter soll es trennen, hat das aber noch nicht getan.",move_shadow:"Beseitige den Schatten, wenn du kannst.",paused_until:"Sein Schutz pausiert bis {time}.",excused:"Laut deiner Angabe war der letzte Alarm kein Schatten ({time}).",answers:"Antworten f\xFCr {name}",answer_retest:"Jetzt pr\xFCfen",answer_pause:"2 Stunden pausieren",answer_resume:"Fortsetzen",answer_keep_off:"Ausgeschaltet lassen",answer_not_shade:"Das war kein Schatten",answer_undo_not_shade:"\u201EKein Schatten\u201C zur\xFCcknehmen",answer_relearn:"Ich habe das Modul gereinigt, versetzt oder ersetzt",answer_reset_overheating:"\xDCberhitzung zur\xFCcksetzen",answer_return_to_string:"Zur\xFCck in den String",relearn_sure:"Ja, neu anlernen",relearn_warning:"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Moduls werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.",done_retest:"Die Pr\xFCfung hat begonnen.",done_pause:"Pausiert. Der Schutz kehrt von selbst zur\xFCck.",done_resume:"Fortgesetzt.",done_keep_off:"Sein Schalter hat den Befehl zum \xD6ffnen erhalten.",done_not_shade:"Notiert. Ein solcher Verlust gilt zwei Wochen lang nicht als Schatten.",done_undo_not_shade:"Zur\xFCckgenommen. Ein solcher Verlust l\xF6st wieder Alarm aus.",done_relearn:"Das Modul wird neu angelernt.",done_reset_overheating:"Zur\xFCckgesetzt.",done_return_to_string:"Es darf zur\xFCck in den String.",not_done:"Das hat nicht geklappt. Pr\xFCfe die Verbindung zu Home Assistant und versuche es erneut.",more:"Mehr\u2026",fewer:"Weniger",more_names:"{count} weitere",load_failed:"Das l\xE4sst sich nicht laden, solange die Anlage nicht l\xE4uft. Es wird erneut versucht.",calendar:"Kalender",calendar_of:"Kalender von",calendar_label:"Schatten nach Tag und Stunde. Die Pfeiltasten bewegen sich hindurch.",calendar_help:"Rot f\xFCllt den Anteil jeder Stunde, in dem das Modul verschattet oder getrennt war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.",no_calendar:"Der Kalender f\xFCllt sich, sobald das Modul bei Tageslicht beobachtet wurde.",day:"Tag",cost:"Kosten",hour_clear:"kein Schatten",hour_unwatched:"nicht bewertet",hour_shaded:"{minutes} min verschattet oder getrennt, Kosten {cost}",menu:"Men\xFC",tab_overview:"\xDCbersicht",tab_panels:"Module",ask_wrong:"Stimmt etwas nicht?",ask_protected:"Bin ich gesch\xFCtzt?",ask_now:"Was passiert gerade?",ask_cost:"Was kosten Schatten und Fehler?",skip_panels:"Module \xFCberspringen",settings:"Einstellungen",download:"Letzte Messwerte herunterladen",downloaded:"H\xE4nge die Datei an, wenn du einen Fehlalarm meldest. Sie enth\xE4lt weder Adresse noch Position oder Passwort.",notices:"Hinweise unter Reparaturen: {count}",show_more:"Mehr anzeigen (noch {count})",others_ok:"Die anderen {count} Module sind in Ordnung.",likewise:"Ebenso {names}.",protection_unknown:"Nein. Die Anlage l\xE4uft nicht. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",protection_strings:"Module in einem String werden nie wegen Schatten getrennt. Ein defektes wird nur isoliert, wenn es eine Schaltbox mit eigener Automation hat.",cuts_on_high:"Ein Modul wird getrennt, wenn Schatten ein hohes Hotspot-Risiko bringt, und kehrt von selbst zur\xFCck.",cuts_on_any:"Ein Modul wird bei jedem Schatten getrennt und kehrt von selbst zur\xFCck.",switch_on:"Schutz einschalten",switch_on_help:"Eine Automation trennt dann ein Modul, dessen Schatten einen Hotspot droht, \xFCber sein Relais oder sonst seinen Laderegler, und schaltet es wieder zu. Dies ist keine zertifizierte Sicherheitseinrichtung.",edit_automation:"Schutz anpassen",automation_name:"Solaranlage {name} sch\xFCtzen",automation_silent:"Die Automation wurde gespeichert, l\xE4uft aber nicht. Pr\xFCfe, ob configuration.yaml die Zeile \u201Eautomation: !include automations.yaml\u201C enth\xE4lt.",needs_admin:"Das kann nur ein Administrator \xE4ndern.",test_switches:"Schalter testen",stop_switch_test:"Test abbrechen",test_not_run:"Die Schalter sind ungetestet. Bei Tageslicht trennt der Test jedes Modul kurz und pr\xFCft, ob das richtige ausgeht.",test_running:"Die Schalter werden nacheinander getestet.",test_passed:"Der Schaltertest wurde bestanden ({time}).",test_failed:"Der Schaltertest hat einen Fehler gefunden ({time}).",test_incomplete:"Der Schaltertest hat nicht alle Module erfasst ({time}).",result_waiting:"Wartet.",result_testing:"Wird getestet.",result_passed:"Ging allein aus und kam zur\xFCck.",result_crossed:"Sein Schalter trennte stattdessen {others}. Tausche die Schalter unter Module.",result_shared:"Sein Schalter trennte auch {others}.",result_inverted:"Sein Schalter wirkt umgekehrt. \xC4ndere \u201EEin trennt es\u201C unter Module.",result_no_effect:"Sein Schalter hat geschaltet, aber kein Modul ging aus. Pr\xFCfe Relais und Verkabelung.",result_did_not_move:"Sein Schalter hat nicht geschaltet. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",result_not_back:"Ging aus, kam aber nicht zur\xFCck. Sieh gleich nach.",result_interrupted:"Der Test wurde vorher abgebrochen.",result_skipped_no_switch:"\xDCbersprungen: kein Schalter.",result_skipped_unavailable:"\xDCbersprungen: Der Schalter ist nicht verf\xFCgbar.",result_skipped_overheated:"\xDCbersprungen: \xFCberhitzt.",result_skipped_resting:"\xDCbersprungen: wegen Schatten getrennt.",result_skipped_switched_off:"\xDCbersprungen: abgeschaltet.",result_skipped_low_output:"\xDCbersprungen: zu wenig Leistung. Versuche es bei Sonne erneut, wenn die Module ungedrosselt liefern.",table_help:"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Module werden nur innerhalb ihrer Gruppe verglichen.",column_name:"Name",column_rated_power:"Nennleistung in W",column_group:"Gruppe",column_relay_entity:"Schalter",column_relay_inverted:"Ein trennt es",column_temperature_entity:"Temperatursensor",wiring:"Verschaltung",wired_at:"String {name}, Platz {place}",own_charger:"Eigener Laderegler",none:"Keiner",rows:"Angezeigte Zeilen",save:"Speichern",discard:"\xC4nderungen verwerfen",saved:"Gespeichert.",not_saved:"Noch ist nichts gespeichert. Sieh dir {cells} an.",bad_name_empty:"Ein Modul braucht einen Namen.",bad_name_taken:"Ein anderes Modul hei\xDFt schon so.",bad_too_long:"Verwende h\xF6chstens 100 Zeichen.",bad_no_rating:"Gib die Watt vom Typenschild ein, von 1 bis 100000, ohne Tausendertrennzeichen.",bad_wiring:"Das ergibt sich aus der Verschaltung des Strings.",bad_entity_missing:"Diese Entit\xE4t gibt es nicht mehr.",bad_no_switch:"Das taugt nicht als Schalter eines Moduls.",bad_no_thermometer:"Dieser Sensor misst keine Temperatur.",bad_panel_gone:"Das Modul wurde inzwischen entfernt. Speichere erneut f\xFCr die \xFCbrigen.",learned_nothing:"Noch nicht gelernt.",learned_size:"Gelernt: {percent} des mittleren Moduls.",learned_watts:"Gelernt: etwa {watts}.",learned_other_watts:"Es verh\xE4lt sich wie {watts}. Pr\xFCfe das Typenschild und reinige es.",learned_no_panel:"Das ist kein Solarmodul: Es liefert nachts.",learned_alone:"Allein in seiner Gruppe kann es nicht bewertet werden.",learned_level:"Gelernt: liegt wie seine Gruppe.",learned_lean:"Gelernt: {degrees}\xB0 gegen seine Gruppe geneigt, nach {side}.",learned_other_face:"Laut deiner Angabe sind alle gleich ausgerichtet.",all_learning:"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Module liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",review_reading:"Der Verlauf wird gelesen\u2026",review_empty:"Es gibt noch keinen Verlauf zum Auswerten. Er wird jede Nacht neu aus den Stundenstatistiken von Home Assistant gelesen. Bleibt es dabei, pr\xFCfe, ob der Recorder die Leistungssensoren ausschlie\xDFt.",review_failed:"Der Verlauf lie\xDF sich nicht auswerten; das Protokoll von Home Assistant nennt den Grund. Heute Nacht wird es erneut versucht.",review_no_recorder:"F\xFCr die Kosten eines Jahres wird der Recorder von Home Assistant gebraucht, und der l\xE4uft nicht.",review_in_strings:"Aus den Spannungen der Module eines Strangs lassen sich keine Kosten bestimmen.",review_price:"Preis einer kWh, in {currency}",review_save_price:"Preis festlegen",review_price_saved:"Der Preis ist gespeichert.",review_download:"Bericht herunterladen",cost_lately:"Alarme und Abschaltungen der letzten 14 Tage",reverse_current:"R\xFCckstrom",why_reverse_current:"Seit {time} flie\xDFt Strom r\xFCckw\xE4rts in {name}, w\xE4hrend die Nachbarn liefern. Das kann einen Brand ausl\xF6sen. Lass die Verkabelung noch heute von einer Elektrofachkraft pr\xFCfen.",disabled:"Diese Anlage oder dieses Modul ist deaktiviert. Ein Administrator kann das unter Einstellungen \u2192 Ger\xE4te & Dienste \xE4ndern.",moved:"Hat sie eine neue Adresse, w\xE4hle hier im Men\xFC (\u22EE) der Anlage \u201ENeu konfigurieren\u201C:",relays_disabled:"Die Relais des GX sind deaktiviert und fehlen deshalb in der Spalte Schalter. Ist eines mit einem Modul verdrahtet, aktiviere es zuerst:",array_device:"Entit\xE4ten der Anlage",next_shadow:"Der n\xE4chste Schatten wird auf {name} von {start} bis {end} erwartet und kostet etwa {percent}.",was_shaded:"{name} lag im Schatten und lieferte ab {time} um {percent} weniger als {peers}.",rest_hot_spot:"Dadurch drohte ein Hotspot.",not_cut_off:"Es sollte getrennt sein, aber sein Schalter hat es nicht getrennt.",kept_off_still_on:"{name} soll ausgeschaltet bleiben, ist aber noch verbunden und liefert {output}. H\xE4lt das an, pr\xFCfe seinen Schalter.",kept_off_unknown:"{name} soll ausgeschaltet bleiben, aber sein Schalter antwortet nicht. Es kann noch verbunden sein.",why_shared_switch:"{name} ist zusammen mit einem anderen Modul am selben Schalter getrennt und kehrt mit ihm zur\xFCck.",why_switch_open:"{name} ist bei Tageslicht ausgeschaltet, und pv_pfd kennt keinen Grund. Wenn niemand daran arbeitet, schalte es mit einem neuen Test wieder zu.",why_over_rating:"{name} liefert {output}, weit mehr als die Nennleistung von {rating}, und wird daher nicht bewertet. Berichtige die Nennleistung in der Tabelle der Solarseite.",why_not_believed:"{name} wird nicht bewertet: Dem Messwert von {output} ist gerade nicht zu trauen. H\xE4lt das an, pr\xFCfe den Sensor.",left_failed_test:"Es bleibt verbunden, weil sein Schalter den Test nicht bestanden hat. Beseitige den Schatten, wenn du kannst.",left_not_saved:"Es bleibt verbunden, weil sich nichts speichern l\xE4sst. Gib Speicherplatz frei.",answer_switch_on:"Einschalten",done_switch_on:"Sein Schalter hat den Befehl zum Schlie\xDFen erhalten.",answer_end_pause:"Fortsetzen",done_end_pause:"Die Pause ist beendet.",result_rewired:"Sein Schalter wurde ge\xE4ndert und seitdem nicht getestet.",protected_yes:"Ja.",protected_partly:"Teilweise.",protected_no:"Nein.",not_these:"Diese sind nicht gesch\xFCtzt:",every_panel:"Alle Module",protection_no_switches:"Nein. Die Module werden beobachtet, aber es gibt nichts, was eines abschalten k\xF6nnte.",reconnect:"Wieder zuschalten",gap_no_judge:"Eine Datei von pv_pfd fehlt oder ist besch\xE4digt, daher wird kein Schatten erkannt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",gap_no_switch:"Kein Schalter. W\xE4hle einen unter Module.",gap_read_only:"Der Schalter l\xE4sst sich ablesen, aber nicht schalten. W\xE4hle unter Module einen anderen. Erlaube an einem GX das Schreiben \xFCber Modbus und stelle die Funktion des Relais auf Manuell.",gap_no_data:"Es kommen keine Messwerte an. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",gap_switch_missing:"Den Schalter gibt es nicht mehr. W\xE4hle unter Module einen anderen.",gap_switch_unavailable:"Der Schalter antwortet nicht. Pr\xFCfe seine Stromversorgung und Verbindung.",gap_switch_stuck:"Der Schalter meldet aus, aber das Modul liefert weiter. Er klebt oder geh\xF6rt zu einem anderen Modul. Dr\xFCcke \u201ESchalter testen\u201C.",gap_switch_reopens:"Der Schalter \xF6ffnet immer wieder von selbst und bleibt nun offen. Finde heraus, was ihn \xF6ffnet, und schalte ihn dann ein.",gap_switch_ignores:"Der Schalter sollte schalten und hat es nicht getan. Pr\xFCfe Stromversorgung und Verbindung und dr\xFCcke dann \u201ESchalter testen\u201C.",gap_switch_worn:"Der Schalter hat heute zu oft ge\xF6ffnet und bleibt einige Stunden geschlossen.",gap_switch_open:"Bei Tageslicht ausgeschaltet, ohne bekannten Grund. Wenn niemand an der Verkabelung arbeitet, dr\xFCcke \u201EWieder zuschalten\u201C.",gap_failed_test:"Der Schalter hat den Test nicht bestanden und wird bei Schatten nicht geschaltet. Behebe den unten genannten Fehler und teste erneut.",gap_no_automation:"Nichts reagiert auf Schatten oder schaltet ein Modul danach wieder zu. Schalte den Schutz ein.",gap_alone:"In derselben Gruppe ist kein anderes Modul zum Vergleich. \xC4ndere die Gruppe unter Module.",gap_not_saved:"Es l\xE4sst sich nichts speichern, daher wird bei Schatten nichts getrennt. Gib Speicherplatz frei.",gap_paused:"Der Schutz pausiert bis {time}.",gap_battery_low:"Die Batterie geht vor, daher wird bei Schatten gerade nichts getrennt.",gap_unproven:"pv_pfd hat noch nicht gesehen, wie viel in der Sonne normal ist, und trennt nichts auf Verdacht. Das endet, sobald die Leistung mit den anderen mith\xE4lt.",gap_learning:"pv_pfd lernt noch, was zu erwarten ist ({percent} geschafft), und trennt nichts auf Verdacht. Warte ein bis zwei Sonnentage ab.",gap_rarely_judged:"Seit Tagen kaum bewertet, ein Schatten k\xF6nnte also unbemerkt bleiben. Der Hinweis unter Reparaturen nennt den Grund.",battery_ok:"Die Batterie steht bei {level}. Unter der Untergrenze von {floor} wird bei Schatten nichts getrennt.",battery_low:"Die Batterie steht bei {level}. Bei Schatten wird nichts getrennt, bis sie deutlich \xFCber der Untergrenze von {floor} liegt.",battery_sensor_unknown:"Der Batteriesensor {sensor} liefert keinen Wert, daher wird bei Schatten nichts getrennt. Pr\xFCfe ihn oder w\xE4hle einen anderen.",battery_no_reading:"Es gibt keinen Batteriewert und damit keine Untergrenze. Laden diese Module eine Batterie, kann eines auch dann getrennt werden, wenn sie fast leer ist.",battery_off:"Die Untergrenze der Batterie ist aus. Bei Schatten wird ein Modul getrennt, egal wie leer eine Batterie ist.",floor_holds:"Deshalb wird trotz Schatten nicht getrennt: {names}.",change_floor:"Untergrenze \xE4ndern",floor:"Untergrenze in % (0 schaltet sie aus)",floor_sensor:"Batteriesensor",floor_own_sensor:"Von der Quelle der Module",floor_by_hand:"Es wurde nichts gespeichert: Diese Automation ist von Hand geschrieben. \xC4ndere darin battery_level und battery selbst.",notify_off:"pv_pfd kann dir Bescheid geben, wenn es Schatten oder einen Fehler findet, hier in Home Assistant und in der App auf deinem Handy.",notify_on:"Benachrichtigungen \xFCber Schatten und Fehler sind eingeschaltet.",notify_me:"Benachrichtige mich",notify_edit:"Handys und Themen w\xE4hlen",notify_name:"Melde Probleme der Solaranlage","all_ok.string":"Alle Strings sind in Ordnung.","others_ok.string":"Die anderen {count} Strings sind in Ordnung.","all_no_data.string":"Kein String liefert Daten. Pr\xFCfe, ob der Wechselrichter eingeschaltet und erreichbar ist. Viele schlafen nachts.","all_limited.string":"Der Wechselrichter drosselt die Strings, daher wird keiner bewertet. Es ist nichts zu tun.","all_low_light.string":"F\xFCr einen Vergleich der Strings ist es zu dunkel.","all_learning.string":"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Strings liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.","panel_count.string":"{count} Strings","tab_panels.string":"Strings","skip_panels.string":"Strings \xFCberspringen","why_no_data.string":"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe die Verbindung zum Wechselrichter.","why_frozen.string":"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Wechselrichter.","why_no_output.string":"{name} liefert nichts, w\xE4hrend die Nachbarn liefern. Lass Sicherung und Stecker von einer Elektrofachkraft pr\xFCfen: Ein String f\xFChrt lebensgef\xE4hrliche Spannung.","why_limited.string":"{name} wird nicht bewertet, solange der Wechselrichter drosselt. Es ist nichts zu tun.","why_limit_inferred.string":"{name} wird nicht bewertet, solange der Wechselrichter zu drosseln scheint. Es ist nichts zu tun.","why_no_reference.string":"{name} wird nicht bewertet: Es gibt keinen String zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.","answer_relearn.string":"Ich habe diesen String gereinigt oder ver\xE4ndert","relearn_warning.string":"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Strings werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.","done_relearn.string":"Der String wird neu angelernt.","calendar_help.string":"Rot f\xFCllt den Anteil jeder Stunde, in dem der String verschattet war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.","no_calendar.string":"Der Kalender f\xFCllt sich, sobald der String bei Tageslicht beobachtet wurde.","protection_no_switches.string":"Nein. Die Strings werden beobachtet, aber es gibt nichts, was einen abschalten k\xF6nnte.","table_help.string":"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Strings werden nur innerhalb ihrer Gruppe verglichen.","bad_name_empty.string":"Ein String braucht einen Namen.","bad_name_taken.string":"Ein anderer String hei\xDFt schon so.","bad_no_rating.string":"Gib die Summe der Watt auf den Typenschildern ein, von 1 bis 100000, ohne Tausenderzeichen.","learned_size.string":"Gelernt: {percent} des mittleren Strings.",gap_no_reference:"Gerade liefert kein anderes Modul der Gruppe ungehindert, daher fehlt der Vergleich.",why_limited_battery:"{name} wird nicht bewertet, solange die Batterie voll ist und nichts mehr aufnimmt. Es ist nichts zu tun.",why_limited_export:"{name} wird nicht bewertet, solange die Einspeisegrenze die Leistung drosselt. Es ist nichts zu tun.",why_limited_inverter:"{name} wird nicht bewertet, solange der Wechselrichter alles liefert, was seine Gr\xF6\xDFe oder seine feste Grenze zul\xE4sst. Es ist nichts zu tun."}});var Ae,vn=p(()=>{Ae={ok:"OK",learning:"Learning",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The panels are being held under what they could give, so none is judged. There is nothing to do.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"{name} keeps up with its neighbours.",watching:"{name} gives {percent} less than its neighbours just now. There is no alert unless that lasts.",below_since:"{name} has given {percent} less than {peers} since {time}.",alert_on:"Shade was found on {name}.",next_test:"It is cut off, and will be tried again at {time}.",diode:"Shade has put part of it out of action: a bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"It is cut off until the next test.",why_overheating:"{name} overheated at {time}. Look at it before you reset it.",why_weak:"{name} gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"{name} gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"{name} is not judged: no reading arrives from it. Check its charger or sensor, and their cable.",why_frozen:"{name} is not judged: its reading has frozen. Check the link to its charger or sensor.",why_awaiting:"The rest of {name} is over, and it waits to be reconnected. If that does not happen within minutes, switch it on.",why_switched_off:"{name} was switched off, and is left off until you switch it on.",why_settling:"{name} has just been reconnected. It is judged again once its charger has found the power point.",why_limited:"{name} is not judged while its charger or inverter holds it back. There is nothing to do.",why_limit_inferred:"{name} is not judged while its charger or inverter seems to hold it back. There is nothing to do.",why_charger_off:"{name} gives nothing: its charger is off, or sees no panel. Check the charger, the fuse and the plugs.",why_low_light:"{name} is not judged until it has more light.",why_no_reference:"{name} is not judged: there is no panel to compare it with. If that lasts, check its group.",why_sun_unknown:"{name} is not judged: the location or the heading is unknown. Check the home location and the heading sensor.",why_learning:"pv_pfd is still learning what {name} should give. Until then, only a large loss raises an alert.",why_not_a_panel:"{name} produces at night and not by day, so it is no solar panel. Remove it from the array.",why_no_judge:"{name} is not judged: a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{name}: {fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"{name} seems repaired, and stays out of its string until you let it back.",why_open_circuit:"{name} is not judged until the inverter draws current.",why_string_fault:"{name} is not judged until the module that has taken its string down is repaired.",sky:"Sky",view:"Opens on",history:"History",sky_label:"Shade map: the sky from above, with today's path of the sun.",sky_clear:"Clear",sky_unseen:"Never seen",sky_path:"Sun today",compass:"N,E,S,W",boat_sides:"Bow,Stbd,Stern,Port",shade_expected:"Shade expected from {start} to {end}, costing about {percent}.",unjudged:"Not judged",neighbours:"its neighbours",learning_progress:"Learning is {percent} done, and takes a day or two of sun in all.",learning_new_light:"The present light is new to it. That passes by itself.",why_kept_off:"{name} is kept off until you resume. That does not make its wiring safe to touch.",why_testing:"The switch of {name} is being tested, and will be put back.",left_watching:"Nothing cuts it off. Switch protection on, or move the shadow.",left_low_risk:"It stays connected for as long as that holds.",left_battery_low:"It stays connected because the battery is low, or its level unknown. Move the shadow if you can.",left_learning:"It stays connected while the array is being learned. Move the shadow if you can.",left_worn:"It stays connected because its switch has moved too often today. Move the shadow if you can.",left_to_other:"Its own automation decides whether to cut it off.",being_cut_off:"Its switch has been told to cut it off, and has not done so yet.",move_shadow:"Move the shadow if you can.",paused_until:"Its protection is paused until {time}.",excused:"You said that its last alert was not shade ({time}).",answers:"Answers for {name}",answer_retest:"Retest now",answer_pause:"Pause for 2 hours",answer_resume:"Resume",answer_keep_off:"Keep off",answer_not_shade:"This was not shade",answer_undo_not_shade:"Undo \u201Cnot shade\u201D",answer_relearn:"I cleaned, moved or replaced this panel",answer_reset_overheating:"Reset overheating",answer_return_to_string:"Return to its string",relearn_sure:"Yes, learn it afresh",relearn_warning:"This forgets the panel's size, angle, shade map and health. Learning them again takes a day or two of sun.",done_retest:"The retest has begun.",done_pause:"Paused. Protection comes back by itself.",done_resume:"Resumed.",done_keep_off:"Its switch has been told to open.",done_not_shade:"Noted. A loss like this one is excused for two weeks.",done_undo_not_shade:"Undone. Such a loss raises an alert again.",done_relearn:"The panel is being learned afresh.",done_reset_overheating:"Reset.",done_return_to_string:"It may return to its string.",not_done:"That did not work. Check the connection to Home Assistant, and try again.",more:"More\u2026",fewer:"Less",more_names:"{count} more",load_failed:"This cannot be loaded while the array is not running. It is tried again.",calendar:"Calendar",calendar_of:"Calendar of",calendar_label:"Shade by day and hour. The arrow keys move through it.",calendar_help:"Red fills the share of each hour in which the panel was shaded or cut off. Dotted hours were not judged. Touch an hour for its cost.",no_calendar:"The calendar fills once the panel has been watched in daylight.",day:"Day",cost:"Cost",hour_clear:"no shade",hour_unwatched:"not judged",hour_shaded:"shaded or cut off for {minutes} min, costing {cost}",menu:"Menu",tab_overview:"Overview",tab_panels:"Panels",ask_wrong:"Is anything wrong?",ask_protected:"Am I protected?",ask_now:"What is it doing now?",ask_cost:"What do shade and faults cost?",skip_panels:"Skip the panels",settings:"Settings",download:"Download recent readings",downloaded:"Attach the file when you report a wrong alert. It holds no address, position or password.",notices:"Notices under Repairs: {count}",show_more:"Show more ({count} left)",others_ok:"The other {count} panels are fine.",likewise:"Likewise {names}.",protection_unknown:"No. The array is not running. Check that its source is on and reachable.",protection_strings:"Modules in a string are never cut off for shade. A faulty one is isolated only where it has a switch box with an automation of its own.",cuts_on_high:"A panel is cut off when shade puts it at high risk of a hot spot, and comes back by itself.",cuts_on_any:"A panel is cut off under any shade, and comes back by itself.",switch_on:"Switch protection on",switch_on_help:"One automation then cuts off a panel whose shade risks a hot spot, by its relay or else its charger, and reconnects it. This is no certified safety device.",edit_automation:"Change how it protects",automation_name:"Protect the solar array {name}",automation_silent:"The automation was saved but has not started. Check that configuration.yaml has the line \u201Cautomation: !include automations.yaml\u201D.",needs_admin:"Only an administrator can change this.",test_switches:"Test the switches",stop_switch_test:"Stop the test",test_not_run:"The switches have not been tested. In daylight, the test cuts each panel off briefly, to see that the right one goes dark.",test_running:"The switches are being tested, one after another.",test_passed:"The switch test passed ({time}).",test_failed:"The switch test found a fault ({time}).",test_incomplete:"The switch test did not cover every panel ({time}).",result_waiting:"Waiting.",result_testing:"Being tested.",result_passed:"Went dark alone, and came back.",result_crossed:"Its switch cut off {others} instead. Swap the switches under Panels.",result_shared:"Its switch cut off {others} too.",result_inverted:"Its switch works the other way round. Change \u201COn cuts it off\u201D under Panels.",result_no_effect:"Its switch moved, but no panel went dark. Check the relay and its wiring.",result_did_not_move:"Its switch did not move. Check that it can be switched remotely.",result_not_back:"Went dark, but did not come back. Check it now.",result_interrupted:"The test was stopped first.",result_skipped_no_switch:"Skipped: no switch.",result_skipped_unavailable:"Skipped: the switch is unavailable.",result_skipped_overheated:"Skipped: overheated.",result_skipped_resting:"Skipped: cut off for shade.",result_skipped_switched_off:"Skipped: switched off.",result_skipped_low_output:"Skipped: too little output to tell. Try again in sunshine, while the panels give all they can.",table_help:"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Panels are compared only within their group.",column_name:"Name",column_rated_power:"Rating in W",column_group:"Group",column_relay_entity:"Switch",column_relay_inverted:"On cuts it off",column_temperature_entity:"Temperature sensor",wiring:"Wiring",wired_at:"String {name}, place {place}",own_charger:"Its own charger",none:"None",rows:"Rows shown",save:"Save",discard:"Discard changes",saved:"Saved.",not_saved:"Nothing was saved yet. Look at {cells}.",bad_name_empty:"A panel needs a name.",bad_name_taken:"Another panel has this name.",bad_too_long:"Use at most 100 characters.",bad_no_rating:"Type the watts on its label, from 1 to 100000, with no mark between thousands.",bad_wiring:"This follows from the string's wiring.",bad_entity_missing:"This entity no longer exists.",bad_no_switch:"This cannot serve as a panel's switch.",bad_no_thermometer:"This sensor measures no temperature.",bad_panel_gone:"That panel has been removed meanwhile. Save again for the others.",learned_nothing:"Not learned yet.",learned_size:"Learned: {percent} of the middle panel.",learned_watts:"Learned: about {watts}.",learned_other_watts:"It behaves like {watts}. Check its label, and clean it.",learned_no_panel:"This is no solar panel: it produces at night.",learned_alone:"Alone in its group, it cannot be judged.",learned_level:"Learned: lies like its group.",learned_lean:"Learned: leans {degrees}\xB0 from its group, towards {side}.",learned_other_face:"You said that all face the same way.",all_learning:"Nothing so far. pv_pfd is still learning what the panels should give. Until then, only a large loss raises an alert.",review_reading:"Reading the history\u2026",review_empty:"There is no history to review yet. It is read again each night, from the hourly statistics that Home Assistant keeps. If this stays, check that the recorder does not exclude the power sensors.",review_failed:"The history could not be reviewed, and Home Assistant's log says why. It is tried again tonight.",review_no_recorder:"A year's costs need Home Assistant's recorder, which is not running.",review_in_strings:"Costs cannot be told from the voltages of a string's modules.",review_price:"Price of a kWh, in {currency}",review_save_price:"Set the price",review_price_saved:"The price is saved.",review_download:"Download the report",cost_lately:"Alerts and cut-offs in the last 14 days",reverse_current:"Backflow",why_reverse_current:"Current has been flowing backwards into {name} since {time}, while its neighbours produce. That can start a fire. Have an electrician check its wiring today.",disabled:"This array or panel is disabled. An administrator can enable it under Settings \u2192 Devices & services.",moved:"If it has a new address, choose Reconfigure in the array's menu (\u22EE) here:",relays_disabled:"The GX's relays are disabled, so they are missing from the Switch column. If one is wired to a panel, enable it first:",array_device:"The array's entities",next_shadow:"The next shadow is expected on {name} from {start} to {end}, costing about {percent}.",was_shaded:"{name} was shaded: from {time} it gave {percent} less than {peers}.",rest_hot_spot:"That risked a hot spot.",not_cut_off:"It should be cut off, but its switch has not done that.",kept_off_still_on:"{name} should be kept off, but is still connected and gives {output}. If that lasts, check its switch.",kept_off_unknown:"{name} should be kept off, but its switch does not answer. It may still be connected.",why_shared_switch:"{name} is cut off along with another panel on the same switch, and comes back with it.",why_switch_open:"{name} is switched off in daylight, and pv_pfd knows of no reason. If nobody is working on it, press Retest now to reconnect it.",why_over_rating:"{name} gives {output}, far over its rating of {rating}, so it is not judged. Correct the rating in the solar page's table.",why_not_believed:"{name} is not judged: its reading of {output} cannot be trusted just now. If that lasts, check its sensor.",left_failed_test:"It stays connected because its switch failed the test. Move the shadow if you can.",left_not_saved:"It stays connected because nothing can be saved to the disk. Free some space.",answer_switch_on:"Switch it on",done_switch_on:"Its switch has been told to close.",answer_end_pause:"Resume",done_end_pause:"The pause has ended.",result_rewired:"Its switch was changed, and has not been tested since.",protected_yes:"Yes.",protected_partly:"Partly.",protected_no:"No.",not_these:"These are not protected:",every_panel:"All panels",protection_no_switches:"No. The panels are watched, and there is nothing that could switch one off.",reconnect:"Reconnect",gap_no_judge:"A file of pv_pfd is missing or damaged, so no shade is found. Download pv_pfd again, and restart Home Assistant.",gap_no_switch:"No switch. Choose one under Panels.",gap_read_only:"The switch can be read, but not worked. Choose another under Panels. On a GX, allow Modbus to write, and set the relay's function to Manual.",gap_no_data:"No readings arrive. Check that the source is on and reachable.",gap_switch_missing:"The switch no longer exists. Choose another under Panels.",gap_switch_unavailable:"The switch does not answer. Check its power and connection.",gap_switch_stuck:"The switch says off, but the panel still produces. It is welded, or belongs to another panel. Press Test the switches.",gap_switch_reopens:"The switch keeps opening by itself, and is now left alone. Find out what opens it, then switch it on.",gap_switch_ignores:"The switch was told to move and did not. Check its power and connection, then press Test the switches.",gap_switch_worn:"The switch has opened too often today, and stays closed for some hours.",gap_switch_open:"Switched off in daylight, for no known reason. If nobody is working on the wiring, press Reconnect.",gap_failed_test:"The switch failed its test, so shade does not work it. Mend the fault shown below, and test again.",gap_no_automation:"Nothing acts on shade, or reconnects a panel afterwards. Switch protection on.",gap_alone:"No other panel is in the same group, so there is nothing to compare with. Change the group under Panels.",gap_not_saved:"Nothing can be saved to the disk, so shade cuts nothing off. Free some space.",gap_paused:"Protection is paused until {time}.",gap_battery_low:"The battery comes first, so shade cuts nothing off just now.",gap_unproven:"pv_pfd has yet to see how much is normal in the sun, and cuts nothing off on a guess. This ends once the output keeps up with the others.",gap_learning:"pv_pfd is still learning what to expect ({percent} done), and cuts nothing off on a guess. Wait for a day or two of sun.",gap_rarely_judged:"Hardly judged for days, so a shadow could go unnoticed. The notice under Repairs says why.",battery_ok:"The battery is at {level}. Under its floor of {floor}, shade cuts nothing off.",battery_low:"The battery is at {level}. Shade cuts nothing off until it is well over its floor of {floor}.",battery_sensor_unknown:"The battery sensor {sensor} gives no value, so shade cuts nothing off. Check it, or choose another.",battery_no_reading:"There is no battery reading, and so no floor. If these panels charge a battery, one could be cut off while it is nearly flat.",battery_off:"The battery floor is off. Shade cuts a panel off however low a battery is.",floor_holds:"That is keeping {names} connected in the shade.",change_floor:"Change the battery floor",floor:"Floor in % (0 turns it off)",floor_sensor:"Battery sensor",floor_own_sensor:"From the panels' source",floor_by_hand:"Nothing was saved: this automation was written by hand. Change battery_level and battery in it yourself.",notify_off:"pv_pfd can tell you when it finds shade or a fault, here in Home Assistant and in the app on your phone.",notify_on:"Notifications about shade and faults are on.",notify_me:"Notify me",notify_edit:"Choose phones and topics",notify_name:"Tell me about solar trouble","all_ok.string":"All strings are fine.","others_ok.string":"The other {count} strings are fine.","all_no_data.string":"No data from any string. Check that the inverter is on and reachable. Many go to sleep at night.","all_limited.string":"The inverter is holding the strings back, so none is judged. There is nothing to do.","all_low_light.string":"There is too little light to compare the strings.","all_learning.string":"Nothing so far. pv_pfd is still learning what the strings should give. Until then, only a large loss raises an alert.","panel_count.string":"{count} strings","tab_panels.string":"Strings","skip_panels.string":"Skip the strings","why_no_data.string":"{name} is not judged: no reading arrives from it. Check the link to the inverter.","why_frozen.string":"{name} is not judged: its reading has frozen. Check the link to the inverter.","why_no_output.string":"{name} gives nothing while its neighbours produce. Have an electrician check its fuse and plugs: a string carries lethal voltage.","why_limited.string":"{name} is not judged while the inverter holds it back. There is nothing to do.","why_limit_inferred.string":"{name} is not judged while the inverter seems to hold it back. There is nothing to do.","why_no_reference.string":"{name} is not judged: there is no string to compare it with. If that lasts, check its group.","answer_relearn.string":"I cleaned or changed this string","relearn_warning.string":"This forgets the string's size, angle, shade map and health. Learning them again takes a day or two of sun.","done_relearn.string":"The string is being learned afresh.","calendar_help.string":"Red fills the share of each hour in which the string was shaded. Dotted hours were not judged. Touch an hour for its cost.","no_calendar.string":"The calendar fills once the string has been watched in daylight.","protection_no_switches.string":"No. The strings are watched, and there is nothing that could switch one off.","table_help.string":"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Strings are compared only within their group.","bad_name_empty.string":"A string needs a name.","bad_name_taken.string":"Another string has this name.","bad_no_rating.string":"Type the sum of the watts on its labels, from 1 to 100000, with no mark between thousands.","learned_size.string":"Learned: {percent} of the middle string.",gap_no_reference:"No other panel of the group is producing freely just now, so there is nothing to compare with.",why_limited_battery:"{name} is not judged while the battery is full and takes no more. There is nothing to do.",why_limited_export:"{name} is not judged while the export limit holds it back. There is nothing to do.",why_limited_inverter:"{name} is not judged while the inverter gives all that its size, or its fixed limit, allows. There is nothing to do."}});var kn,Sn=p(()=>{kn={ok:"Bien",learning:"Aprendiendo",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"Los paneles est\xE1n limitados por debajo de lo que podr\xEDan dar, as\xED que no se eval\xFAa ninguno. No hay que hacer nada.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"{name} rinde igual que sus vecinos.",watching:"{name} da ahora un {percent} menos que sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"{name} da un {percent} menos que {peers} desde {time}.",alert_on:"Se detect\xF3 sombra en {name}.",next_test:"Est\xE1 cortado; pr\xF3xima prueba: {time}.",diode:"La sombra ha dejado fuera de servicio una parte: conduce un diodo de derivaci\xF3n.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Est\xE1 cortado hasta la pr\xF3xima prueba.",why_overheating:"{name} est\xE1 sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"{name} rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"{name} no produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"{name} no se eval\xFAa: no llega ninguna lectura. Revisa su cargador o sensor y el cable.",why_frozen:"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con su cargador o sensor.",why_awaiting:"{name} termin\xF3 su pausa y espera a ser reconectado. Si no ocurre en unos minutos, con\xE9ctalo.",why_switched_off:"Han desconectado {name} y seguir\xE1 as\xED hasta que lo conectes.",why_settling:"{name} acaba de reconectarse. Se evaluar\xE1 cuando el cargador encuentre el punto de m\xE1xima potencia.",why_limited:"{name} no se eval\xFAa mientras su cargador o inversor lo limite. No hay que hacer nada.",why_limit_inferred:"{name} no se eval\xFAa mientras su cargador o inversor parezca limitarlo. No hay que hacer nada.",why_charger_off:"{name} no produce: su cargador est\xE1 apagado o no detecta el panel. Revisa el cargador, el fusible y los conectores.",why_low_light:"{name} no se eval\xFAa hasta que tenga m\xE1s luz.",why_no_reference:"{name} no se eval\xFAa: no hay otro panel con el que compararlo. Si contin\xFAa, revisa su grupo.",why_sun_unknown:"{name} no se eval\xFAa: se desconoce la ubicaci\xF3n o el rumbo. Revisa la ubicaci\xF3n y el sensor de rumbo.",why_learning:"pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDa dar {name}. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",why_not_a_panel:"{name} produce de noche y no de d\xEDa, as\xED que no es un panel solar. Qu\xEDtalo de la instalaci\xF3n.",why_no_judge:"{name} no se eval\xFAa: falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{name}: {fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"{name} parece reparado y sigue fuera de su cadena hasta que lo devuelvas.",why_open_circuit:"{name} no se eval\xFAa hasta que el inversor tome corriente.",why_string_fault:"{name} no se eval\xFAa hasta que se repare el m\xF3dulo que ha parado su cadena.",sky:"Cielo",view:"Se abre con",history:"Historial",sky_label:"Mapa de sombras: el cielo desde arriba, con el recorrido del sol de hoy.",sky_clear:"Despejado",sky_unseen:"Nunca visto",sky_path:"Sol de hoy",compass:"N,E,S,O",boat_sides:"Proa,Er,Popa,Br",shade_expected:"Sombra prevista de {start} a {end}, con una p\xE9rdida de un {percent}.",unjudged:"Sin evaluar",neighbours:"sus vecinos",learning_progress:"El aprendizaje va por el {percent} y necesita en total uno o dos d\xEDas de sol.",learning_new_light:"La luz actual le resulta nueva. Se resolver\xE1 solo.",why_kept_off:"{name} se mantiene apagado hasta que reanudes. Eso no deja el cableado sin tensi\xF3n.",why_testing:"Se est\xE1 probando el interruptor de {name}; luego quedar\xE1 como estaba.",left_watching:"Nada lo corta. Activa la protecci\xF3n o quita la sombra.",left_low_risk:"Sigue conectado mientras sea as\xED.",left_battery_low:"Sigue conectado porque la bater\xEDa est\xE1 baja o se desconoce su nivel. Quita la sombra si puedes.",left_learning:"Sigue conectado mientras se aprende la instalaci\xF3n. Quita la sombra si puedes.",left_worn:"Sigue conectado porque su interruptor ya ha actuado demasiadas veces hoy. Quita la sombra si puedes.",left_to_other:"Su propia automatizaci\xF3n decide si se corta.",being_cut_off:"Su interruptor tiene orden de cortarlo, y a\xFAn no lo ha hecho.",move_shadow:"Quita la sombra si puedes.",paused_until:"Su protecci\xF3n est\xE1 en pausa hasta {time}.",excused:"Indicaste que su \xFAltima alerta no era sombra ({time}).",answers:"Respuestas para {name}",answer_retest:"Probar ahora",answer_pause:"Pausar 2 horas",answer_resume:"Reanudar",answer_keep_off:"Mantener apagado",answer_not_shade:"No era sombra",answer_undo_not_shade:"Deshacer \xABno era sombra\xBB",answer_relearn:"He limpiado, movido o cambiado este panel",answer_reset_overheating:"Restablecer sobrecalentamiento",answer_return_to_string:"Devolver a su cadena",relearn_sure:"S\xED, aprenderlo de nuevo",relearn_warning:"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del panel. Reaprenderlos lleva uno o dos d\xEDas de sol.",done_retest:"La prueba ha empezado.",done_pause:"En pausa. La protecci\xF3n vuelve sola.",done_resume:"Reanudado.",done_keep_off:"Su interruptor ha recibido la orden de abrir.",done_not_shade:"Anotado. Una p\xE9rdida as\xED se ignorar\xE1 durante dos semanas.",done_undo_not_shade:"Deshecho. Una p\xE9rdida as\xED vuelve a causar una alerta.",done_relearn:"El panel se est\xE1 aprendiendo de nuevo.",done_reset_overheating:"Restablecido.",done_return_to_string:"Puede volver a su cadena.",not_done:"No ha funcionado. Comprueba la conexi\xF3n con Home Assistant y vuelve a intentarlo.",more:"M\xE1s\u2026",fewer:"Menos",more_names:"{count} m\xE1s",load_failed:"No se puede cargar mientras la instalaci\xF3n no est\xE9 en marcha. Se volver\xE1 a intentar.",calendar:"Calendario",calendar_of:"Calendario de",calendar_label:"Sombra por d\xEDa y hora. Rec\xF3rrela con las flechas.",calendar_help:"El rojo llena la parte de cada hora en que el panel estuvo a la sombra o cortado. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.",no_calendar:"El calendario se llena cuando el panel se haya observado con luz de d\xEDa.",day:"D\xEDa",cost:"Coste",hour_clear:"sin sombra",hour_unwatched:"sin evaluar",hour_shaded:"{minutes} min a la sombra o cortado, con un coste de {cost}",menu:"Men\xFA",tab_overview:"Resumen",tab_panels:"Paneles",ask_wrong:"\xBFHay alg\xFAn problema?",ask_protected:"\xBFTengo protecci\xF3n?",ask_now:"\xBFQu\xE9 hace ahora?",ask_cost:"\xBFCu\xE1nto cuestan la sombra y las aver\xEDas?",skip_panels:"Saltar los paneles",settings:"Ajustes",download:"Descargar lecturas recientes",downloaded:"Adjunta el archivo al informar de una falsa alerta. No contiene direcci\xF3n, posici\xF3n ni contrase\xF1a.",notices:"Avisos en Reparaciones: {count}",show_more:"Mostrar m\xE1s (quedan {count})",others_ok:"Los otros {count} paneles est\xE1n bien.",likewise:"Lo mismo ocurre con {names}.",protection_unknown:"No. La instalaci\xF3n no est\xE1 en marcha. Comprueba que la fuente est\xE9 encendida y accesible.",protection_strings:"Los m\xF3dulos de una cadena nunca se cortan por sombra. Uno averiado solo se a\xEDsla si tiene una caja de conmutaci\xF3n con su propia automatizaci\xF3n.",cuts_on_high:"Un panel se corta cuando la sombra supone un riesgo alto de punto caliente, y vuelve solo.",cuts_on_any:"Un panel se corta con cualquier sombra, y vuelve solo.",switch_on:"Activar la protecci\xF3n",switch_on_help:"Una automatizaci\xF3n cortar\xE1 el panel cuya sombra pueda causar un punto caliente, con su rel\xE9 o si no con su cargador, y lo reconectar\xE1. No es un dispositivo de seguridad certificado.",edit_automation:"Ajustar la protecci\xF3n",automation_name:"Proteger la instalaci\xF3n solar {name}",automation_silent:"La automatizaci\xF3n se guard\xF3, pero no se ha iniciado. Comprueba que configuration.yaml tenga la l\xEDnea \xABautomation: !include automations.yaml\xBB.",needs_admin:"Solo un administrador puede cambiarlo.",test_switches:"Probar los interruptores",stop_switch_test:"Detener la prueba",test_not_run:"Los interruptores no se han probado. Con luz de d\xEDa, la prueba corta cada panel un momento para ver que se apaga el correcto.",test_running:"Se est\xE1n probando los interruptores, uno tras otro.",test_passed:"La prueba de interruptores sali\xF3 bien ({time}).",test_failed:"La prueba de interruptores encontr\xF3 un fallo ({time}).",test_incomplete:"La prueba de interruptores no abarc\xF3 todos los paneles ({time}).",result_waiting:"En espera.",result_testing:"En prueba.",result_passed:"Se apag\xF3 solo ese panel, y volvi\xF3.",result_crossed:"Su interruptor cort\xF3 {others} en su lugar. Intercambia los interruptores en Paneles.",result_shared:"Su interruptor cort\xF3 tambi\xE9n {others}.",result_inverted:"Su interruptor funciona al rev\xE9s. Cambia \xABEncendido lo corta\xBB en Paneles.",result_no_effect:"Su interruptor actu\xF3, pero no se apag\xF3 ning\xFAn panel. Revisa el rel\xE9 y su cableado.",result_did_not_move:"Su interruptor no actu\xF3. Comprueba que admita control remoto.",result_not_back:"Se apag\xF3, pero no volvi\xF3. Rev\xEDsalo ahora.",result_interrupted:"La prueba se detuvo antes.",result_skipped_no_switch:"Omitido: sin interruptor.",result_skipped_unavailable:"Omitido: el interruptor no est\xE1 disponible.",result_skipped_overheated:"Omitido: sobrecalentado.",result_skipped_resting:"Omitido: cortado por sombra.",result_skipped_switched_off:"Omitido: desconectado.",result_skipped_low_output:"Omitido: produce demasiado poco. Repite con sol, cuando los paneles den todo lo que pueden.",table_help:"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los paneles solo se comparan dentro de su grupo.",column_name:"Nombre",column_rated_power:"Potencia en W",column_group:"Grupo",column_relay_entity:"Interruptor",column_relay_inverted:"Encendido lo corta",column_temperature_entity:"Sensor de temperatura",wiring:"Cableado",wired_at:"Cadena {name}, posici\xF3n {place}",own_charger:"Su propio cargador",none:"Ninguno",rows:"Filas mostradas",save:"Guardar",discard:"Descartar cambios",saved:"Guardado.",not_saved:"A\xFAn no se ha guardado nada. Revisa {cells}.",bad_name_empty:"Un panel necesita un nombre.",bad_name_taken:"Otro panel ya tiene este nombre.",bad_too_long:"Usa como m\xE1ximo 100 caracteres.",bad_no_rating:"Escribe los vatios de su etiqueta, de 1 a 100000, sin separador de miles.",bad_wiring:"Esto depende del cableado de la cadena.",bad_entity_missing:"Esta entidad ya no existe.",bad_no_switch:"Esto no sirve como interruptor de un panel.",bad_no_thermometer:"Este sensor no mide temperatura.",bad_panel_gone:"Ese panel se ha eliminado mientras tanto. Guarda de nuevo para los dem\xE1s.",learned_nothing:"A\xFAn sin aprender.",learned_size:"Aprendido: {percent} del panel mediano.",learned_watts:"Aprendido: unos {watts}.",learned_other_watts:"Se comporta como uno de {watts}. Revisa su etiqueta y l\xEDmpialo.",learned_no_panel:"No es un panel solar: produce de noche.",learned_alone:"Solo en su grupo, no se puede evaluar.",learned_level:"Aprendido: orientado como su grupo.",learned_lean:"Aprendido: inclinado {degrees}\xB0 respecto a su grupo, hacia {side}.",learned_other_face:"Indicaste que todos miran hacia el mismo lado.",all_learning:"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los paneles. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",review_reading:"Leyendo el historial\u2026",review_empty:"A\xFAn no hay historial que revisar. Se vuelve a leer cada noche, de las estad\xEDsticas por horas que guarda Home Assistant. Si esto no cambia, comprueba que el registrador no excluya los sensores de potencia.",review_failed:"No se ha podido revisar el historial; el registro de Home Assistant indica la causa. Se intentar\xE1 de nuevo esta noche.",review_no_recorder:"Para los costes de un a\xF1o hace falta el registrador de Home Assistant, que no est\xE1 en marcha.",review_in_strings:"Los costes no se pueden calcular con las tensiones de los m\xF3dulos de una cadena.",review_price:"Precio del kWh, en {currency}",review_save_price:"Fijar el precio",review_price_saved:"El precio se ha guardado.",review_download:"Descargar el informe",cost_lately:"Alertas y desconexiones de los \xFAltimos 14 d\xEDas",reverse_current:"Corriente inversa",why_reverse_current:"Desde {time} entra corriente en sentido inverso en {name}, mientras sus vecinos producen. Eso puede causar un incendio. Haz que un electricista revise hoy su cableado.",disabled:"Esta instalaci\xF3n o este panel est\xE1 deshabilitado. Un administrador puede habilitarlo en Ajustes \u2192 Dispositivos y servicios.",moved:"Si tiene otra direcci\xF3n, elige Reconfigurar en el men\xFA (\u22EE) de la instalaci\xF3n, aqu\xED:",relays_disabled:"Los rel\xE9s del GX est\xE1n deshabilitados, y por eso faltan en la columna Interruptor. Si alguno est\xE1 conectado a un panel, habil\xEDtalo primero:",array_device:"Entidades de la instalaci\xF3n",next_shadow:"La pr\xF3xima sombra se espera en {name} de {start} a {end}, con una p\xE9rdida de un {percent}.",was_shaded:"{name} estaba a la sombra: desde {time} daba un {percent} menos que {peers}.",rest_hot_spot:"Hab\xEDa riesgo de punto caliente.",not_cut_off:"Deber\xEDa estar cortado, pero su interruptor no lo ha hecho.",kept_off_still_on:"{name} deber\xEDa estar apagado, pero sigue conectado y da {output}. Si contin\xFAa, revisa su interruptor.",kept_off_unknown:"{name} deber\xEDa estar apagado, pero su interruptor no responde. Puede que siga conectado.",why_shared_switch:"{name} est\xE1 cortado junto con otro panel del mismo interruptor, y volver\xE1 con \xE9l.",why_switch_open:"{name} est\xE1 apagado de d\xEDa, y pv_pfd no sabe por qu\xE9. Si nadie trabaja en \xE9l, recon\xE9ctalo con una nueva prueba.",why_over_rating:"{name} da {output}, muy por encima de su potencia nominal de {rating}, as\xED que no se eval\xFAa. Corr\xEDgela en la tabla de la p\xE1gina solar.",why_not_believed:"{name} no se eval\xFAa: su lectura de {output} no es fiable ahora. Si contin\xFAa, revisa su sensor.",left_failed_test:"Sigue conectado porque su interruptor fall\xF3 la prueba. Quita la sombra si puedes.",left_not_saved:"Sigue conectado porque no se puede guardar nada en el disco. Libera espacio.",answer_switch_on:"Encenderlo",done_switch_on:"Su interruptor ha recibido la orden de cerrar.",answer_end_pause:"Reanudar",done_end_pause:"La pausa ha terminado.",result_rewired:"Su interruptor se cambi\xF3, y no se ha probado desde entonces.",protected_yes:"S\xED.",protected_partly:"En parte.",protected_no:"No.",not_these:"Estos no est\xE1n protegidos:",every_panel:"Todos los paneles",protection_no_switches:"No. Los paneles se vigilan, pero no hay nada que pueda apagar uno.",reconnect:"Reconectar",gap_no_judge:"Un archivo de pv_pfd falta o est\xE1 da\xF1ado, as\xED que no se detecta ninguna sombra. Descarga pv_pfd de nuevo y reinicia Home Assistant.",gap_no_switch:"Sin interruptor. Elige uno en Paneles.",gap_read_only:"El interruptor se puede leer, pero no accionar. Elige otro en Paneles. En un GX, permite escribir por Modbus y pon la funci\xF3n del rel\xE9 en Manual.",gap_no_data:"No llegan lecturas. Comprueba que la fuente est\xE9 encendida y accesible.",gap_switch_missing:"El interruptor ya no existe. Elige otro en Paneles.",gap_switch_unavailable:"El interruptor no responde. Revisa su alimentaci\xF3n y su conexi\xF3n.",gap_switch_stuck:"El interruptor indica apagado, pero el panel sigue produciendo. Est\xE1 pegado o es de otro panel. Pulsa Probar los interruptores.",gap_switch_reopens:"El interruptor se abre solo una y otra vez, y ahora se deja as\xED. Averigua qu\xE9 lo abre y enci\xE9ndelo.",gap_switch_ignores:"El interruptor recibi\xF3 una orden y no actu\xF3. Revisa su alimentaci\xF3n y su conexi\xF3n, y pulsa Probar los interruptores.",gap_switch_worn:"El interruptor se ha abierto demasiadas veces hoy, y seguir\xE1 cerrado unas horas.",gap_switch_open:"Apagado de d\xEDa, sin motivo conocido. Si nadie trabaja en el cableado, pulsa Reconectar.",gap_failed_test:"El interruptor fall\xF3 la prueba, as\xED que la sombra no lo acciona. Arregla el fallo indicado abajo y repite la prueba.",gap_no_automation:"Nada act\xFAa ante la sombra ni reconecta despu\xE9s un panel. Activa la protecci\xF3n.",gap_alone:"No hay otro panel en el mismo grupo con el que comparar. Cambia el grupo en Paneles.",gap_not_saved:"No se puede guardar nada en el disco, as\xED que la sombra no corta nada. Libera espacio.",gap_paused:"La protecci\xF3n est\xE1 en pausa hasta {time}.",gap_battery_low:"La bater\xEDa es lo primero, as\xED que ahora la sombra no corta nada.",gap_unproven:"pv_pfd a\xFAn no ha visto cu\xE1nto es lo normal al sol y no corta nada por una suposici\xF3n. Esto termina cuando la producci\xF3n iguale a la de los dem\xE1s.",gap_learning:"pv_pfd a\xFAn aprende qu\xE9 esperar (lleva un {percent}) y no corta nada por una suposici\xF3n. Espera uno o dos d\xEDas de sol.",gap_rarely_judged:"Casi sin evaluar desde hace d\xEDas, as\xED que una sombra podr\xEDa pasar inadvertida. El aviso en Reparaciones explica por qu\xE9.",battery_ok:"La bater\xEDa est\xE1 al {level}. Por debajo del m\xEDnimo del {floor}, la sombra no corta nada.",battery_low:"La bater\xEDa est\xE1 al {level}. La sombra no corta nada hasta que supere con margen el m\xEDnimo del {floor}.",battery_sensor_unknown:"El sensor de bater\xEDa {sensor} no da ning\xFAn valor, as\xED que la sombra no corta nada. Rev\xEDsalo o elige otro.",battery_no_reading:"No hay lectura de bater\xEDa, y por tanto no hay m\xEDnimo. Si estos paneles cargan una bater\xEDa, podr\xEDa cortarse uno aunque est\xE9 casi vac\xEDa.",battery_off:"El m\xEDnimo de bater\xEDa est\xE1 desactivado. La sombra corta un panel por baja que est\xE9 la bater\xEDa.",floor_holds:"Por eso no se corta, pese a la sombra: {names}.",change_floor:"Cambiar el m\xEDnimo de bater\xEDa",floor:"M\xEDnimo en % (0 lo desactiva)",floor_sensor:"Sensor de bater\xEDa",floor_own_sensor:"De la fuente de los paneles",floor_by_hand:"No se ha guardado nada: esta automatizaci\xF3n est\xE1 escrita a mano. Cambia t\xFA en ella battery_level y battery.",notify_off:"pv_pfd puede avisarte cuando encuentre una sombra o un fallo, aqu\xED en Home Assistant y en la app de tu m\xF3vil.",notify_on:"Los avisos de sombras y fallos est\xE1n activados.",notify_me:"Avisarme",notify_edit:"Elegir m\xF3viles y temas",notify_name:"Avisarme de problemas solares","all_ok.string":"Todos los strings est\xE1n bien.","others_ok.string":"Los otros {count} strings est\xE1n bien.","all_no_data.string":"Ning\xFAn string env\xEDa datos. Comprueba que el inversor est\xE9 encendido y accesible. Muchos se apagan de noche.","all_limited.string":"El inversor limita los strings, as\xED que no se eval\xFAa ninguno. No hay que hacer nada.","all_low_light.string":"Hay muy poca luz para comparar los strings.","all_learning.string":"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los strings. Hasta entonces, solo una gran p\xE9rdida causa una alerta.","panel_count.string":"{count} strings","tab_panels.string":"Strings","skip_panels.string":"Saltar los strings","why_no_data.string":"{name} no se eval\xFAa: no llega ninguna lectura. Revisa la conexi\xF3n con el inversor.","why_frozen.string":"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con el inversor.","why_no_output.string":"{name} no produce mientras sus vecinos s\xED. Haz que un electricista revise su fusible y sus conectores: un string tiene tensi\xF3n mortal.","why_limited.string":"{name} no se eval\xFAa mientras el inversor lo limite. No hay que hacer nada.","why_limit_inferred.string":"{name} no se eval\xFAa mientras el inversor parezca limitarlo. No hay que hacer nada.","why_no_reference.string":"{name} no se eval\xFAa: no hay otro string con el que compararlo. Si contin\xFAa, revisa su grupo.","answer_relearn.string":"He limpiado o modificado este string","relearn_warning.string":"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del string. Reaprenderlos lleva uno o dos d\xEDas de sol.","done_relearn.string":"El string se est\xE1 aprendiendo de nuevo.","calendar_help.string":"El rojo llena la parte de cada hora en que el string estuvo a la sombra. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.","no_calendar.string":"El calendario se llena cuando el string se haya observado con luz de d\xEDa.","protection_no_switches.string":"No. Los strings se vigilan, pero no hay nada que pueda apagar uno.","table_help.string":"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los strings solo se comparan dentro de su grupo.","bad_name_empty.string":"Un string necesita un nombre.","bad_name_taken.string":"Otro string ya tiene este nombre.","bad_no_rating.string":"Escribe la suma de los vatios de sus etiquetas, de 1 a 100000, sin separador de miles.","learned_size.string":"Aprendido: {percent} del string mediano.",gap_no_reference:"Ahora ning\xFAn otro panel del grupo produce libremente, as\xED que no hay con qu\xE9 comparar.",why_limited_battery:"{name} no se eval\xFAa mientras la bater\xEDa est\xE9 llena y no admita m\xE1s. No hay que hacer nada.",why_limited_export:"{name} no se eval\xFAa mientras lo frene el l\xEDmite de vertido. No hay que hacer nada.",why_limited_inverter:"{name} no se eval\xFAa mientras el inversor d\xE9 todo lo que permite su tama\xF1o o su l\xEDmite fijo. No hay que hacer nada."}});var xn,Lr,kt,$n,En,S,N=p(()=>{"use strict";yn();vn();Sn();xn={de:bn,en:Ae,es:kn},Lr={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},kt=4,$n=864e5,En=new Map,S=class a{constructor(e,t=!1){this.hass=e;this.ofStrings=t;this.language=e?.locale.language??"en"}about(e){return new a(this.hass,e.length>0&&e.every(({isString:t})=>t))}say(e,t={}){let n=`${e}.string`;return(xn[this.spoken]??Ae)[this.ofStrings&&n in Ae?n:e].replace(/\{(\w+)\}/g,(s,o)=>t[o]??"")}sayFor(e,t,n={}){let r=`${e}_${String(t)}`;return r in Ae?this.say(r,n):String(t)}list(e){return new Intl.ListFormat(this.spoken).format(e)}names(e){let t=e.slice(0,e.length>kt?kt-1:kt),n=e.length-t.length;return this.list(n?[...t,this.say("more_names",{count:this.number(n)})]:t)}energy(e,t){return t!=="W"?this.amount(e,"Ah"):e<1e3?`${this.number(e)}\xA0Wh`:this.amount(e/1e3,"kWh")}moment(e){return typeof e=="string"?this.time(Date.parse(e)):""}date(e){return new Date(e).toLocaleDateString(this.language,{day:"numeric",month:"short",timeZone:this.zone})}number(e,t=0){let n=this.hass?.locale.number_format??"language",r=[n,this.language,t].join(),s=En.get(r)??new Intl.NumberFormat(n==="system"?void 0:Lr[n]??this.language,{minimumFractionDigits:t,maximumFractionDigits:t,useGrouping:n!=="none"});return En.set(r,s),s.format(e)}amount(e,t){return e===void 0?"\u2013":`${this.number(e,t==="W"||t==="%"?0:1)}\xA0${t}`}time(e,t=Math.abs(Date.now()-e)>.75*$n){let n=this.hass?.locale.time_format,r=t&&Math.abs(Date.now()-e)>6*$n,s=n==="12"?"h12":n==="24"?"h23":void 0;return new Date(e).toLocaleString(n==="system"?void 0:this.language,{...r?{day:"numeric",month:"short"}:{weekday:t?"short":void 0},hour:"numeric",minute:"2-digit",hourCycle:s,timeZone:this.zone})}weekday(e){return new Date(e).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(e){let t=new Date(e).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${t.replace(" ","T")}Z`)-Math.floor(e/1e3)*1e3}get spoken(){let[e=""]=this.language.split("-");return e in xn?e:"en"}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}}});function Ir(a){if(a===oe)return;let e=a.composedPath(),t=e.find(s=>s instanceof HTMLButtonElement)??e[0],n=a.detail===0,r=oe&&a.timeStamp-oe.timeStamp<Nr&&(n?t===An:Math.hypot(a.clientX-oe.clientX,a.clientY-oe.clientY)<jr);t instanceof HTMLButtonElement&&t.form&&n||([oe,An]=[a,t],r&&(t instanceof HTMLButtonElement||t instanceof HTMLDialogElement)&&(a.stopPropagation(),a.preventDefault()))}function Tn(a){a.addEventListener("click",Ir,{capture:!0})}var Nr,jr,oe,An,Pn=p(()=>{"use strict";[Nr,jr]=[500,24]});function Te(a,e,t){if(e!==void 0&&!t.includes(e))throw new Error(`${a} must be one of: ${t.join(", ")}`)}var Ue,B,ie=p(()=>{"use strict";T();U();N();Pn();Ue={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},B=class extends x{constructor(){super();this.config={};this.shown=[];Tn(this)}get hass(){return this.latest}set hass(t){this.latest=t;let n=t?[t.locale,t.user,t.config.time_zone,...this.dependencies(t)]:[];(n.length!==this.shown.length||n.some((r,s)=>r!==this.shown[s]))&&(this.shown=n,this.requestUpdate())}setConfig(t){this.config=t,this.hass=this.latest}get words(){return new S(this.latest)}};g([v()],B.prototype,"config",2)});function qr(a){return h`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${a} /></svg>`}function le(a){return qr(Wr[a])}var Mn,Wr,Be=p(()=>{"use strict";T();Mn="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",Wr={ok:"M5 13l4 4L19 7",learning:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",unjudged:"M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18zM8 12h8",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:Mn,bypassed:`${Mn}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",reverse_current:"M20 12H4M10 6l-6 6 6 6",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"}});function z(a,e){return a.devices[e]?.name_by_user??a.devices[e]?.name??""}function Hn(a){let e=Rn.get(a.entities);if(e?.devices===a.devices)return e;let t={};for(let[s,o]of Object.entries(a.entities))o?.platform==="pv_pfd"&&o.device_id&&o.translation_key&&((t[o.device_id]??={})[o.translation_key]=s);let n=Object.entries(t).filter(([s,o])=>o.status&&a.devices[s]).map(([s,o])=>({id:s,entities:o,name:z(a,s),array:a.devices[s]?.via_device_id??"",isString:a.devices[s]?.model==="Solar string"})).sort((s,o)=>s.name.localeCompare(o.name,void 0,{numeric:!0})),r={devices:a.devices,byDevice:t,panels:n};return Rn.set(a.entities,r),r}function R(a){return Hn(a).panels}function Fr(a,e,t){return a.states[Hn(a).byDevice[e]?.[t]??""]}function Pe(a){return[...new Set(R(a).map(t=>t.array))].sort((t,n)=>z(a,t).localeCompare(z(a,n)))}function Ve(a,e,t){return(e?[a?.devices[e]]:Object.values(a?.devices??{})).filter(s=>s?.identifiers.some(([o])=>o==="pv_pfd")).some(s=>s?.disabled_by)?"disabled":e?t:"no_array"}function V(a,e=Pe(a)[0]){return R(a).filter(t=>t.array===e)}function j(a,e,t){return a.states[e.entities[t]??""]}function de(a){return a.entities.isolate?"voltage":a.entities.power?"power":"current"}function Gr(a){return{power:"W",current:"A",voltage:"V"}[de(a)]}function xt(a){let e=a?.attributes.unit_of_measurement;return typeof e=="string"&&e.length===2?Vr[e.charAt(0)]??1:1}function Fe(a,e=1){let t=parseFloat(a??"");return Number.isFinite(t)?t*e:void 0}function Kr(a,e=0){return a==="learning"?"learning":e>=10?"checking":a?"unjudged":"ok"}function Cn(a,e){return Fe(String(Fr(a,e,"protection")?.attributes.learned))}function Me(a,e){let t=l=>{let d=j(a,e,l);return Fe(d?.state,xt(d))},n=j(a,e,"status"),r=Ur.find(l=>l===n?.state)??"no_data",s=t("relative_deviation"),o=n?.attributes??{},i=r==="no_output"&&o.reverse_current===!0;return{...e,status:r==="ok"?Kr(o.reason,s):i?"reverse_current":r,output:t(de(e)),unit:Gr(e),deviation:t("deviation"),shortfall:s,voltage:t("voltage"),learned:Cn(a,e.array),facts:o,alert:j(a,e,"shading")?.attributes??{}}}function ce(a,e){let t=j(a,e,"status")?.attributes??{};return typeof t.relay=="string"?{entityId:t.relay,inverted:t.relay_inverted===!0}:e.entities.charger?{entityId:e.entities.charger,inverted:!1}:void 0}function Ge(a,e){let[t=""]=e.split("."),{state:n="",attributes:r}=a.states[e]??{},s={on:"off",off:"on"}[n];return s&&Br.includes(t)&&!r?.read_only?`${t}.turn_${s}`:void 0}function Ke(a,e){let t=["status","shading",de(e),"deviation","relative_deviation","voltage"],n=a.states[ce(a,e)?.entityId??""];return[e.id,e.name,e.isString,n,Cn(a,e.array),...t.map(r=>j(a,e,r))]}var Ur,Br,Vr,Rn,D=p(()=>{"use strict";Ur=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"],Br=["switch","input_boolean","light"],Vr={m:.001,k:1e3,M:1e6},Rn=new WeakMap});var E,Ye,F=p(()=>{"use strict";T();E=y`
  :host {
    display: block;
    color: var(--primary-text-color);
    --surface: var(--ha-card-background, var(--card-background-color, #fff));
    --muted: color-mix(in srgb, var(--secondary-text-color, #666) 80%, var(--primary-text-color));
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
  select,
  input {
    width: 100%;
    min-height: 44px;
    padding: 0 10px;
    border: 1px solid var(--muted);
    border-radius: 6px;
    background: var(--surface);
  }
  a {
    color: inherit;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
  }
  .plain {
    display: inline-flex;
    align-items: center;
    gap: 6px;
    min-height: 36px;
    padding: 4px 14px;
    text-decoration: none;
    overflow-wrap: anywhere;
    border: 1px solid var(--line);
    border-radius: 18px;
    background: none;
  }
  [aria-busy="true"] {
    cursor: progress;
  }
  .plain.main,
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
  .outcome {
    margin: 10px 0 0;
  }
  .failed {
    padding-inline-start: 8px;
    border-inline-start: 4px solid var(--bad);
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`,Ye=y`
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
`});function Yr(a,e){let t=Math.min(Math.max(e,0),1)*(a.length-1),n=Math.min(Math.floor(t),a.length-2);return`color-mix(in srgb, ${a[n]}, ${a[n+1]} ${Math.round(100*(t-n))}%)`}function Dn(a,e){let t=s=>({deviation:s.shortfall,power:s.output,voltage:s.voltage})[a],n=a==="deviation"?30:Math.max(0,...e.map(s=>t(s)??0)),r=a==="deviation"?4:0;return{top:n,unit:{deviation:"%",power:e[0]?.unit??"W",voltage:"V"}[a],gradient:`linear-gradient(to right, ${zn[a].join()})`,colour(s){let o=t(s);return o===void 0?void 0:Yr(zn[a],n?(o-r)/(n-r):0)}}}var Ze,zn,$t=p(()=>{"use strict";Ze=["deviation","power","voltage"],zn={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]}});function Xe(a){return a.landscape?[3,2]:[2,3]}function Re(a){let{x:e,y:t}=a??{};return[e,t].every(n=>Number.isInteger(n)&&n>=0&&n<=100)}function Et(a,e){let[t,n]=Xe(a);return e.every(r=>{let[s,o]=Xe(r);return a.x>=r.x+s||r.x>=a.x+t||a.y>=r.y+o||r.y>=a.y+n})}function He(a){let e=Object.values(a),t=n=>Math.max(0,...e.map(r=>(n?r.y:r.x)+Xe(r)[n]));return[t(0),t(1)]}function Ce(a,e){let t={};for(let s of a){let o=e[s];o&&Et(o,Object.values(t))&&(t[s]=o)}let[,n]=He(t),r=Math.max(4,Math.ceil(Math.sqrt(a.length)));return a.filter(s=>!t[s]).forEach((s,o)=>t[s]={x:2*(o%r),y:n+3*Math.floor(o/r)}),t}function Qe(a){let[e,t]=Xe(a);return`${a.y+1} / ${a.x+1} / span ${t} / span ${e}`}var Je=p(()=>{"use strict"});function Xr({status:a,output:e}){return a==="no_data"&&e===void 0}function On(a,e){let t=Zr.map(s=>({status:s,names:a.filter(o=>o.status===s).map(o=>o.name)})).filter(({names:s})=>s.length),[n]=t;if(!n)return{status:"ok",text:e.say("all_ok")};if(n.names.length===a.length){let{status:s}=n;if(s==="limited"||s==="low_light")return{status:s,text:e.say(`all_${s}`)};if(a.every(Xr))return{status:s,text:e.say("all_no_data")}}let r=t.map(({status:s,names:o})=>{let i=e.say("panel_count",{count:e.number(o.length)});return`${e.say(s)}: ${o.length>3?i:o.join(", ")}`});return{status:n.status,text:r.join(" \xB7 ")}}var Zr,Ln=p(()=>{"use strict";Zr=["overheating","reverse_current","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","learning","unjudged","limited","low_light"]});function Qr(a,e){if(e===void 0)return"\xA0";let t=Math.round(e);return(t>0?"\u2212":t<0?"+":"\xB1")+a.amount(Math.abs(t),"%")}function Nn(a,e,t,n){let r=L({"--colour":t.colour,gridArea:t.area});return h`<button class="tile ${a.status}" style=${r} aria-haspopup="dialog" @click=${n}>
    <span class="name">${a.name}</span>
    <span class="output">${e.amount(a.output,a.unit)}</span>
    <span>${Qr(e,a.shortfall)}</span>
    <span class="status">${le(a.status)} ${e.say(a.status)}</span>
  </button>`}var jn,In=p(()=>{"use strict";T();Ee();Be();jn=y`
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
  .reverse_current,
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
`});var Wn,ue,qn=p(()=>{"use strict";T();U();Ee();ie();Be();D();F();$t();Je();Ln();In();Wn="pvPfdPanel",ue=class extends B{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(e){if(Te("color_by",e.color_by,Ze),!Object.values(e.layout??{}).every(Re))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(e)}getCardSize(){return 2+2*Math.ceil((this.hass?V(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}get words(){return super.words.about(this.hass?V(this.hass,this.config.array):[])}dependencies(e){let t=V(e,this.config.array);return[t[0]?z(e,t[0].array):e.devices,...t.flatMap(n=>Ke(e,n))]}render(){let{hass:e,words:t,config:n}=this,r=e?V(e,n.array).map(d=>Me(e,d)):[],[s]=r;if(!e||!s)return h`<div class="card">${t.say(Ve(e,n.array,"array_gone"))}</div>`;let o=r.flatMap(d=>d.unit===s.unit?d.output??[]:[]),i=o.length?o.reduce((d,c)=>d+c):void 0,l=On(r,t);return h`<section class="card">
      <header>
        <h2>${n.title??z(e,s.array)}</h2>
        <span class="total">${s.unit==="V"?"":t.amount(i,s.unit)}</span>
      </header>
      <p class="verdict" role="status">${le(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(r)} ${this.renderDetail()}
    </section>`}renderTiles(e){let{words:t,config:n}=this,r=n.color_by??"deviation",s=Dn(r,e),o=e.map(({id:f})=>f),i=n.layout&&Ce(o,n.layout),[l,d]=He(i??{}),c=({id:f,facts:M})=>i?.[f]?i[f].y*1e3+i[f].x:Number(M.position??0),u=[...e].sort((f,M)=>c(f)-c(M)),m=f=>f.unit==="V"&&!i?String(f.facts.group):"",w=[...new Set(u.map(m))].map(f=>{let M=u.filter(P=>m(P)===f).map(P=>{let _=i?.[P.id],C={colour:s.colour(P),area:_&&Qe(_)};return Nn(P,t,C,()=>this.open(P))});return h`${f?h`<h3>${t.say("string",{name:f})}</h3>`:""}
        <div
          class=${i?"placed":"automatic"}
          style=${L({"--columns":l,"--rows":d})}
        >
          ${M}
        </div>`});return h`<div class="deck">${w}</div>
      <div class="legend" aria-hidden="true">
        ${t.say(`by_${r}`)}: ${t.number(0)}
        <span class="ramp" style=${L({background:s.gradient})}></span>
        ${t.amount(s.top,s.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let e=({target:t})=>t instanceof HTMLDialogElement&&t.close();return h`<dialog aria-label=${this.detail.name} @close=${this.closed} @click=${e}>
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(e){let t=document.createElement("pv-pfd-panel-card");t.setConfig({panel:e.id}),this.detail={card:t,name:e.name},history.pushState({[Wn]:!0},""),window.addEventListener("popstate",()=>this.renderRoot.querySelector("dialog")?.close(),{once:!0})}closed(){this.detail=void 0,history.state?.[Wn]&&history.back()}updated(){let e=this.renderRoot.querySelector("dialog");e&&!e.open&&this.isConnected&&e.showModal()}};ue.styles=[E,Ye,jn,y`
      .deck {
        margin: -4px;
        padding: 2px;
        max-height: var(--deck-height, none);
        overflow: auto;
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
    `],g([v()],ue.prototype,"detail",2)});var te,At=p(()=>{"use strict";T();ie();D();F();te=class extends B{dependencies(e){return[R(e)]}render(){return this.hass&&this.fields(this.hass)}change(e){let t=Object.entries({...this.config,...e}).filter(([,r])=>r!==void 0),n=Object.fromEntries(t);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}selectField(e,t,n,r,s){let o=({target:i})=>s(t.find(l=>`${l}`===i.value));return h`<label>
      ${this.words.say(e)}
      <select @change=${o}>
        ${t.some(i=>i===r)?"":h`<option selected disabled></option>`}
        ${t.map(i=>h`<option value=${i} .selected=${i===r}>${n(i)}</option>`)}
      </select>
    </label>`}titleField(){let e=({target:t})=>this.change({title:t.value||void 0});return h`<label>
      ${this.words.say("title")} <input .value=${this.config.title??""} @input=${e} />
    </label>`}};te.styles=[E,y`
      label {
        display: grid;
        gap: 4px;
        margin-bottom: 14px;
      }
    `]});var et,Un=p(()=>{"use strict";T();At();D();$t();Je();et=class extends te{fields(e){let{words:t,config:n}=this,r=Pe(e),s=V(e,n.array),o=s.map(({id:i})=>i);return[this.selectField("array",r,i=>z(e,i),n.array??r[0],i=>this.change({array:i,layout:void 0})),this.titleField(),this.selectField("colour_by",Ze,i=>t.say(`by_${i}`),n.color_by??"deviation",i=>this.change({color_by:i})),this.selectField("layout",["automatic","own"],i=>t.say(`layout_${i}`),n.layout?"own":"automatic",i=>this.change({array:s[0]?.array,layout:i==="own"?Ce(o,{}):void 0})),n.layout&&h`<pv-pfd-layout-editor
          .panels=${s}
          .layout=${Ce(o,n.layout)}
          .words=${t}
          @layout-changed=${i=>this.change({layout:i.detail})}
        ></pv-pfd-layout-editor>`]}}});var he,Bn,I,Vn=p(()=>{"use strict";T();U();Ee();ie();N();F();Je();he=26,Bn=4,I=class extends x{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new S}render(){let[t,n]=He(this.layout),r=L({"--columns":Math.max(t+Bn,12),"--rows":n+Bn});return h`<div class="scroller">
        <div class="board" style=${r}>${this.panels.map(s=>this.renderPanel(s))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:t,name:n}){let r=t===this.chosen?this.drag?.to:void 0,s=r??this.layout[t]??{x:0,y:0},o={name:n,column:`${s.x+1}`,row:`${s.y+1}`};return h`<button
      class="panel ${r&&!this.fits(r)?"blocked":""}"
      style=${L({gridArea:Qe(s)})}
      aria-label=${this.words.say("layout_place",o)}
      aria-pressed=${t===this.chosen}
      @focus=${()=>this.chosen=t}
      @pointerdown=${i=>this.grab(i,t,s)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${n}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(t,n,r){t.currentTarget.setPointerCapture(t.pointerId),this.chosen=n,this.drag={fromX:t.clientX,fromY:t.clientY,to:r}}move(t){let{drag:n,place:r}=this;if(!n||!r)return;let s=Math.max(r.x+Math.round((t.clientX-n.fromX)/he),0),o=Math.max(r.y+Math.round((t.clientY-n.fromY)/he),0);this.drag={...n,to:{...r,x:s,y:o}}}drop(){let t=this.drag?.to;this.drag=void 0,t&&t!==this.place&&this.fits(t)&&this.put(t)}step(t){let n=Ue[t.key];if(n&&this.place)this.slide({...this.place,x:this.place.x+n[0],y:this.place.y+n[1]},n);else if(t.key.toLowerCase()==="r")this.turn();else return;t.preventDefault(),t.stopPropagation()}turn(){if(!this.place)return;let{x:t,y:n,landscape:r}=this.place;this.slide(r?{x:t,y:n}:{x:t,y:n,landscape:!0},[0,1])}slide(t,[n,r]){let s=t;for(;Re(s)&&!this.fits(s);)s={...s,x:s.x+n,y:s.y+r};this.fits(s)&&this.put(s)}fits(t){let n=Object.entries(this.layout).flatMap(([r,s])=>r===this.chosen?[]:s);return Re(t)&&Et(t,n)}put(t){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:t}}))}};I.styles=[E,y`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${he}px) / repeat(var(--columns), ${he}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${he}px ${he}px;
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
    `],g([b({attribute:!1})],I.prototype,"panels",2),g([b({attribute:!1})],I.prototype,"layout",2),g([b({attribute:!1})],I.prototype,"words",2),g([v()],I.prototype,"chosen",2),g([v()],I.prototype,"drag",2)});function tt(a,e,t){let[n,r]=e.split(".");return a.callWS({type:"call_service",domain:n,service:r,service_data:t})}async function ea(a,e){let{translation_domain:t,translation_key:n}=e,r=t&&await a.loadBackendTranslation("exceptions",t).catch(()=>{});return r&&r(`component.${t}.exceptions.${n}.message`,e.translation_placeholders)||(e.message??e.body?.message??new S(a).say("not_done"))}var pe,Tt=p(()=>{"use strict";T();N();pe=class{constructor(e,t=()=>""){this.host=e;this.situation=t;this.busy=!1;this.outcome="";this.failed=!1;this.saidIn=""}async run(e,t=""){let{hass:n}=this.host;if(!(!n||this.busy)){this.show(!0,"",!1);try{await e(n),await new Promise(r=>setTimeout(r)),this.show(!1,t,!1)}catch(r){this.show(!1,await ea(n,r),!0)}await this.host.updateComplete,this.outcome&&this.host.renderRoot.querySelector(".outcome")?.focus()}}forget(){this.show(this.busy,"",!1)}show(e,t,n){Object.assign(this,{busy:e,outcome:t,failed:n,saidIn:JSON.stringify([this.situation()])}),this.host.requestUpdate()}render(){return JSON.stringify([this.situation()])!==this.saidIn&&(this.outcome=""),this.outcome&&h`<p class="outcome ${this.failed?"failed":""}" role="alert" tabindex="-1">${this.outcome}</p>`}}});function Gn(a,e,t){let n=Date.parse(a?.state??""),{end:r,loss:s}=a?.attributes??{};return Number.isNaN(n)||typeof r!="string"||typeof s!="number"?"":e.say(t?"next_shadow":"shade_expected",{name:t??"",start:e.time(n),end:e.time(Date.parse(r),!1),percent:e.amount(s,"%")})}function sa({learned:a=100},e){let t=a<100?"learning_progress":"learning_new_light";return e.say(t,{percent:e.amount(a,"%")})}function Pt({facts:a,output:e}){if(a.protection==="switched_off")return!e;let t=a.cut_for||a.unprotected==="switch_open"||a.protection==="kept_off"||a.protection==="testing";return a.reason==="switched_off"&&!t}function oa({name:a,facts:e,output:t,unit:n},r){if(e.switch_is===null)return r.say("kept_off_unknown",{name:a});let s=e.switch_is==="closed"?"kept_off_still_on":"why_kept_off";return r.say(s,{name:a,output:r.amount(t,n)})}function ia({name:a,facts:e,output:t,unit:n},r){if(t===void 0)return r.say("why_no_data",{name:a});let s=Number(e.rated_power),o=n==="W"&&s>0&&t>aa*s;return r.say(o?"why_over_rating":"why_not_believed",{name:a,output:r.amount(t,n),rating:r.amount(s,"W")})}function Fn({name:a,facts:e,alert:t,shortfall:n},r,s){let o=typeof t.shortfall=="number"?t.shortfall:n;if(o===void 0)return r.say("alert_on",{name:a});let i=[...e.compared_with??[]].sort(),l=i.length&&i.length===e.compared_with_count;return r.say(s,{name:a,percent:r.amount(o,"%"),peers:l?r.list(i):r.say("neighbours"),time:r.moment(t.since??e.since)})}function la(a,e){let{name:t,status:n,facts:r,alert:s}=a,o=(d,c={})=>e.say(d,{name:t,time:e.moment(r.since),...c});if(n==="overheating")return[o("why_overheating")];if(n==="reverse_current")return[o("why_reverse_current")];if(r.protection==="kept_off")return[oa(a,e)];if(r.protection==="testing")return[o("why_testing")];if(n==="ground_fault"||n==="short_circuit"||n==="open_wire")return[o("why_fault",{fault:e.say(n)})];let i={low:"risk_low",high:"risk_high"}[String(s.risk)];if(r.reason==="resting"){let d=s.next_test?"next_test":"why_resting",c=r.switch_is==="closed"?"not_cut_off":d,u=i==="risk_high"?o("rest_hot_spot"):void 0;return[Fn(a,e,"was_shaded"),u,o(c,{time:e.moment(s.next_test)})]}if(n==="bypassed"||n==="shaded"){let d=n==="bypassed"?"diode":i,c=a.unit==="V"?"move_shadow":ra[String(r.protection)];return[Fn(a,e,"below_since"),d&&o(d),c&&o(c)]}if(r.cut_for==="neighbour"&&r.switch_is==="open")return[o("why_shared_switch")];if(r.unprotected==="switch_open")return[o("why_switch_open")];if(Pt(a))return[o("why_switched_off")];if(r.reason==="learning")return[o("why_learning"),sa(a,e)];let l=na[String(r.limited_by)]??ta[String(r.reason)];return l?[o(l)]:n==="no_data"?[ia(a,e)]:n==="no_output"||n==="weak"?[o(`why_${n}`)]:[o(n==="checking"?"watching":"keeps_up",{percent:e.amount(a.shortfall,"%")})]}function Kn(a,e){let{paused_until:t,not_shade_at:n}=a.facts;return[...la(a,e.about([a])),t&&e.say("paused_until",{time:e.moment(t)}),n&&e.say("excused",{time:e.moment(n)})].filter(Boolean).join(" ")}var ta,na,ra,aa,Mt=p(()=>{"use strict";ta={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown",not_a_panel:"why_not_a_panel",no_judge:"why_no_judge"},na={battery:"why_limited_battery",export_limit:"why_limited_export",inverter:"why_limited_inverter"},ra={none:"move_shadow",watching:"left_watching",low_risk:"left_low_risk",battery_low:"left_battery_low",learning:"left_learning",worn:"left_worn",other_automation:"left_to_other",failed_test:"left_failed_test",not_saved:"left_not_saved",cut_off:"being_cut_off"},aa=2});function ca(a,e,t){if(da.some(s=>s===e))return["button.press",{entity_id:t.entities[e]}];if(e!=="switch_on")return[`pv_pfd.${e}`,{device_id:t.id}];let n=t.facts.switch??ce(a,t)?.entityId??"",r=Ge(a,n);return r?[r,{entity_id:n}]:void 0}function ua(a){let{status:e,facts:t,alert:n,entities:r}=a;if(e==="overheating")return[["reset_overheating"],[]];if(a.unit==="V")return[t.reason==="isolated"?["return_to_string"]:[],[]];let s=t.protection==="kept_off",o=s||!!t.paused_until,i=!!n.since&&!o,l=r.next_shade!==void 0,d=(c,u)=>c?[u]:[];return[[...d(Pt(a)&&t.switch_is!=="closed","switch_on"),...d(i&&t.reason==="resting"||t.unprotected==="switch_open","retest"),...d(i,"pause"),...d(i&&l&&n.loss!=="step"&&n.loss!=="total","not_shade"),...d(o,s?"resume":"end_pause"),...d(t.not_shade_at,"undo_not_shade")],[...d(!i&&!o,"pause"),...d(t.switch&&!s,"keep_off"),...d(l,"relearn")]]}var da,G,Yn=p(()=>{"use strict";T();U();Tt();N();D();F();Mt();da=["reset_overheating","return_to_string"];G=class extends x{constructor(){super(...arguments);this.showsAll=!1;this.asksFirst=!1;this.errand=new pe(this,()=>{let{reason:t,protection:n,paused_until:r,not_shade_at:s}=this.panel?.facts??{};return[t,n,r,s,this.panel?.alert.since]})}give(t,[n,r],s){this.asksFirst=t==="relearn"&&!this.asksFirst,!this.asksFirst&&this.errand.run(o=>tt(o,n,r),s.say(`done_${t}`))}render(){let{hass:t,panel:n}=this;if(!n||!t?.user?.is_admin)return"";let r=new S(t).about([n]),[s,o]=ua(n),i=d=>{let c=ca(t,d,n);return c&&h`<button class="plain" @click=${()=>this.give(d,c,r)}>
          ${r.say(d==="relearn"&&this.asksFirst?"relearn_sure":`answer_${d}`)}
        </button>`},l=h`<button
      class="plain"
      aria-expanded=${this.showsAll}
      @click=${()=>[this.showsAll,this.asksFirst]=[!this.showsAll,!1]}
    >
      ${r.say(this.showsAll?"fewer":"more")}
    </button>`;return h`<div class="buttons" role="group" aria-label=${r.say("answers",{name:n.name})}>
        ${s.map(i)} ${o.length?l:""} ${this.showsAll?o.map(i):""}
      </div>
      ${this.asksFirst?h`<p class="note" role="alert">${r.say("relearn_warning")}</p>`:""}
      ${this.errand.render()}`}};G.styles=[E,y`
      .buttons:has(button) {
        margin-top: 10px;
      }
    `],g([b({attribute:!1})],G.prototype,"hass",2),g([b({attribute:!1})],G.prototype,"panel",2),g([v()],G.prototype,"showsAll",2),g([v()],G.prototype,"asksFirst",2)});var me,Rt=p(()=>{"use strict";me=class{constructor(e,t,n=()=>!0){this.host=e;this.message=t;this.isWhole=n;this.failed=!1;this.asked="";e.addController(this)}hostConnected(){this.asked&&this.load()}hostDisconnected(){window.clearTimeout(this.timer)}hostUpdate(){this.host.hass&&JSON.stringify(this.message()??null)!==this.asked&&([this.value,this.failed]=[void 0,!1],this.load())}async load(){let e=this.message(),t=this.asked=JSON.stringify(e??null);if(!e)return;let n=await this.host.hass?.callWS(e).catch(()=>{});t!==this.asked||!this.host.isConnected||([this.value,this.failed]=[n??this.value,!n],window.clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.load()},n&&this.isWhole(n)?3e5:5e3),this.host.requestUpdate())}}});function Zn(a,e,t){return a.callWS({type:"history/history_during_period",start_time:new Date(t).toISOString(),entity_ids:e,minimal_response:!0,no_attributes:!0})}function pa(a,e,t,n){return t>=n?Promise.resolve({}):a.callWS({type:"recorder/statistics_during_period",start_time:new Date(t).toISOString(),end_time:new Date(n).toISOString(),statistic_ids:e,period:"5minute",types:["mean"]})}async function Xn(a,e,t){let n=Date.now(),r=n-Math.min(t,ha),s=[de(e),"deviation"].flatMap(u=>e.entities[u]??[]),o=e.entities.status??"",[i,l,d]=await Promise.all([Zn(a,s,r),pa(a,s,n-t,r),Zn(a,[o],n-t)]),c=u=>{let m=e.entities[u]??"",w=xt(j(a,e,u));return(l[m]??[]).flatMap(({start:M,end:P,mean:_})=>[[M,typeof _=="number"?_*w:void 0],[Math.min(P,r),void 0]]).concat((i[m]??[]).map(({s:M,lu:P})=>[P*1e3,Fe(M,w)]))};return{output:c(de(e)),deviation:c("deviation"),status:(d[o]??[]).map(({s:u,lu:m})=>[m*1e3,u])}}function Ht(a,e,t,n){let r=a[a.length-1];for((!r||r[1]!==t)&&a.push([Math.max(e,r?.[0]??e),t]);(a[1]?.[0]??e)<e-n;)a.shift()}function Qn(a,e,t,n){Ht(a.output,t,e.output,n),Ht(a.deviation,t,e.deviation,n),Ht(a.status,t,e.status,n)}function Ct(a,e,t,n){let r=(t-e)/n,s=Array.from({length:n},()=>({sum:0,weight:0}));return a.forEach(([o,i],l)=>{let d=a[l+1]?.[0]??t;if(i!==void 0)for(let c=Math.max(Math.floor((o-e)/r),0);e+c*r<d;c++){let u=s[c];if(!u)break;let m=Math.min(d,e+(c+1)*r)-Math.max(o,e+c*r);u.sum+=i*m,u.weight+=m}}),s.map(({sum:o,weight:i})=>i>0?o/i:void 0)}var $,ha,ge=p(()=>{"use strict";D();$=36e5,ha=24*$});function ga({start:a,hours:e},t){let n=new Map;return e.forEach(([r,s,o,i],l)=>{if(!r&&!n.size)return;let d=1e3*a+l*$,c=Math.floor((d+t.zoneOffset(d))/$),u=n.get(Math.floor(c/24))??[],m=u[c%24]??={time:d,watched:0,shaded:0,cost:0};m.watched+=r,m.shaded+=s,m.cost+=o+i,n.set(Math.floor(c/24),u)}),[...n.values()].reverse()}var ma,K,Jn=p(()=>{"use strict";T();U();Ee();ie();Rt();N();D();F();ge();ma=3;K=class extends x{constructor(){super(...arguments);this.panel="";this.unit="W";this.hours=new me(this,()=>({type:"pv_pfd/calendar",device_id:this.panel}))}render(){let t=new S(this.hass).about(this.hass?R(this.hass).filter(({id:w})=>w===this.panel):[]),{value:n,failed:r}=this.hours;if(!n)return h`<p class="note">${t.say(r?"load_failed":"loading")}</p>`;this.sorted?.from!==n&&(this.sorted={from:n,days:ga(n,t)});let{days:s}=this.sorted,o=[...Array(24).keys()].filter(w=>s.some(f=>f[w]?.watched)),[i,l]=[o[0],o[o.length-1]];if(i===void 0||l===void 0)return h`<p class="note">${t.say("no_calendar")}</p>`;let d=[...Array(24).keys()].slice(i,l+1),c=w=>h`<th scope="col"><span class=${w%ma?"unseen":"hour"}>${w}</span></th>`,u=w=>{let f=Ue[w.key];if(!f)return;w.preventDefault();let[M,P]=this.chosen??[-f[1],i-f[0]];this.chosen=[Math.min(Math.max(M+f[1],0),s.length-1),Math.min(Math.max(P+f[0],i),l)]},m=this.chosen&&s[this.chosen[0]]?.[this.chosen[1]];return h`<table tabindex="0" aria-label=${t.say("calendar_label")} @keydown=${u}>
        <tr>
          <th scope="col" class="day"><span class="unseen">${t.say("day")}</span></th>
          ${d.map(c)}
          <th scope="col" class="cost">${t.say("cost")}</th>
        </tr>
        ${s.map((w,f)=>this.renderDay(w,f,d,t))}
      </table>
      <p class="note" role="status">
        ${m?`${t.date(m.time)}, ${t.time(m.time,!1)}: ${this.describe(m,t)}`:t.say("calendar_help")}
      </p>`}describe(t,n){if(!t.shaded)return n.say(t.watched?"hour_clear":"hour_unwatched");let r=n.number(Math.ceil(t.shaded));return n.say("hour_shaded",{minutes:r,cost:n.energy(t.cost,this.unit)})}renderDay(t,n,r,s){let o=t.reduce((l,d)=>l+(d?.cost??0),0),i=r.map(l=>{let d=t[l],c=d?d.shaded?"shaded":d.watched?"clear":"unwatched":"",u=()=>this.chosen=[n,l];return h`<td
        class="${c} ${this.chosen?.[0]===n&&this.chosen[1]===l?"chosen":""}"
        style=${L({"--share":`${Math.min(Math.max((d?.shaded??0)/.6,15),100)}%`})}
        @pointerenter=${u}
        @click=${u}
      >
        <span class="unseen">${d?this.describe(d,s):""}</span>
      </td>`});return h`<tr>
      <th scope="row">${s.date(t.find(Boolean)?.time??0)}</th>
      ${i}
      <td class="cost">${o?s.energy(o,this.unit):"\u2013"}</td>
    </tr>`}};K.styles=[E,y`
      :host {
        margin-bottom: 8px;
      }
      table {
        width: 100%;
        border-spacing: 2px;
        table-layout: fixed;
        font-size: 0.85em;
        white-space: nowrap;
      }
      th,
      td {
        position: relative;
        height: 20px;
        padding: 0;
        border-radius: 3px;
        font-weight: normal;
        text-align: start;
      }
      th {
        color: var(--muted);
      }
      .day {
        width: 4.2em;
      }
      .cost {
        width: 4.4em;
        text-align: end;
      }
      .clear {
        --clear: color-mix(in srgb, var(--info) 22%, var(--surface));
        background: var(--clear);
      }
      .shaded {
        background: linear-gradient(to top, var(--bad) var(--share), transparent 0)
          color-mix(in srgb, var(--bad) 22%, var(--surface));
      }
      .unwatched {
        background: radial-gradient(var(--muted) 0.7px, transparent 1px) center / 6px 6px;
      }
      .chosen {
        outline: 2px solid var(--primary-text-color);
      }
      .note {
        min-height: 2.9em;
      }
    `],g([b({attribute:!1})],K.prototype,"hass",2),g([b()],K.prototype,"panel",2),g([b()],K.prototype,"unit",2),g([v()],K.prototype,"chosen",2)});var nt,rt,fa,Y,zt=p(()=>{"use strict";T();U();ie();Tt();Be();D();F();ge();Mt();nt=[1,24,168],rt=["history","sky","calendar"],fa=5*6e4,Y=class extends B{constructor(){super(...arguments);this.recorderFailed=!1;this.errand=new pe(this,()=>this.hass&&this.position(this.hass));this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(t){return{panel:R(t)[0]?.id}}setConfig(t){Te("hours",t.hours,nt),Te("view",t.view,rt),this.chosenHours=this.chosenView=void 0,super.setConfig(t)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(t){return R(t).find(({id:n})=>n===(this.config.panel??n))}position(t){let n=this.find(t);return t.states[(n&&ce(t,n)?.entityId)??""]?.state}get words(){let t=this.hass&&this.find(this.hass);return super.words.about(t?[t]:[])}dependencies(t){let n=this.find(t);return n?[...Ke(t,n),j(t,n,"next_shade")]:[t.devices]}willUpdate(){let{hass:t}=this,n=t&&this.find(t);if(!t||!n)return;let r=JSON.stringify([n.entities,this.hours]);r!==this.loaded&&(this.history=void 0),(r!==this.loaded||Date.now()-this.drawnAt>fa)&&this.load(t,n,r),this.drawnAt=Date.now(),this.history&&Qn(this.history,Me(t,n),this.drawnAt,this.hours*$)}async load(t,n,r){this.loaded=r;let s=await Xn(t,n,this.hours*$).catch(()=>{});r===this.loaded&&(this.recorderFailed=!s,this.history=s??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:t,words:n,config:r}=this,s=t&&this.find(t);if(!t||!s)return h`<div class="card">${n.say(Ve(t,r.panel,"panel_gone"))}</div>`;let o=Me(t,s),i=o.entities.next_shade!==void 0,l=(i?this.chosenView??r.view:void 0)??"history",d=Gn(j(t,o,"next_shade"),n),c=nt.map(m=>h`<button
          class="plain"
          aria-pressed=${l==="history"&&m===this.hours}
          @click=${()=>[this.chosenHours,this.chosenView]=[m,"history"]}
        >
          ${n.say(`hours_${m}`)}
        </button>`),u=(i?rt.slice(1):[]).map(m=>h`<button class="plain" aria-pressed=${m===l} @click=${()=>this.chosenView=m}>
          ${n.say(m)}
        </button>`);return h`<section class="card">
      <header>
        <h2>${r.title??o.name}</h2>
        <span class="total">${n.amount(o.output,o.unit)}</span>
      </header>
      <p class="verdict">${le(o.status)}<span>${Kn(o,n)}</span></p>
      ${this.renderView(t,o,l)}
      <footer>
        <div role="group" aria-label=${n.say("period")}>${c}${u}</div>
        ${this.renderSwitch(t,o)}
      </footer>
      ${d?h`<p class="note">${d}</p>`:""}
      ${this.recorderFailed&&l==="history"?h`<p class="note">${n.say("history_failed")}</p>`:""}
      ${this.errand.render()}
      <pv-pfd-answers .hass=${t} .panel=${o}></pv-pfd-answers>
    </section>`}renderView(t,n,r){return r==="sky"?h`<pv-pfd-sky .hass=${t} .panel=${n.id}></pv-pfd-sky>`:r==="calendar"?h`<pv-pfd-calendar .hass=${t} .panel=${n.id} .unit=${n.unit}></pv-pfd-calendar>`:this.history?h`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours*$}
      .unit=${n.unit}
      .words=${this.words}
    ></pv-pfd-chart>`:h`<div class="loading">${this.words.say("loading")}</div>`}renderSwitch(t,n){let r=ce(t,n);if(!r||!t.user?.is_admin)return"";let s=this.position(t),o=s==="on"||s==="off",i=o&&s==="on"!==r.inverted,l=Ge(t,r.entityId),d=()=>l&&this.errand.run(c=>tt(c,l,{entity_id:r.entityId}));return h`<label>
      <span aria-hidden="true">${this.words.say(o?"connected":"switch_unknown")}</span>
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:n.name})}
        aria-checked=${i}
        ?disabled=${!l}
        @click=${d}
      ></button>
    </label>`}};Y.styles=[E,Ye,y`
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
        flex-wrap: wrap;
        align-items: center;
        gap: 6px;
      }
      footer {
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
    `],g([v()],Y.prototype,"chosenHours",2),g([v()],Y.prototype,"chosenView",2),g([v()],Y.prototype,"history",2),g([v()],Y.prototype,"recorderFailed",2)});function er(a,e,t,n){let r=Ct(a.deviation,e,t,n);return Ct(a.output,e,t,n).map((s,o)=>{let i=r[o],l=s===void 0||i===void 0?void 0:Math.max(s+i,0);return{time:e+(o+.5)*(t-e)/n,actual:s,expected:l}})}function tr(a,e,t){return a.status.flatMap(([n,r],s)=>{let o=_a[r??""],i=a.status[s+1]?.[0]??t;return o&&i>e?{kind:o,from:Math.max(n,e),to:i}:[]})}function Dt(a,e){let t=[[]];for(let n of a)n[e]===void 0?t.push([]):t[t.length-1]?.push(n);return t.filter(n=>n.length)}function nr(a){let e=10**Math.floor(Math.log10(a/4)),t=e*([1,2,5].find(n=>n*e*4>=a)??10);return Array.from({length:Math.ceil(a/t)+1},(n,r)=>r*t)}function rr(a,e,t,n){let r=wa.find(o=>(e-a)/o<=t)??96*$,s=Math.ceil((a+n)/r)*r-n;return Array.from({length:Math.floor((e-s)/r)+1},(o,i)=>s+i*r)}var _a,wa,ar=p(()=>{"use strict";ge();_a={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},wa=[1/6,1/4,1/2,1,3,6,12,24,48].map(a=>a*$)});var ze,Z,at,st,ya,sr,ba,H,or=p(()=>{"use strict";T();U();N();F();ge();ar();ze=170,[Z,at,st,ya]=[38,4,8,20],sr=60,ba={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},H=class extends x{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=$;this.unit="W";this.words=new S;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-Z-at)/2),10)}x(t){return Z+(1-(this.end-t)/this.span)*(this.width-Z-at)}render(){let{words:t,end:n,count:r}=this,s=er(this.history,n-this.span,n,r);if(s.filter(({actual:d})=>d!==void 0).length<2)return h`<div class="empty">${t.say("no_history")}</div>`;let o=tr(this.history,n-this.span,n),i=s[this.cursor??-1],l=this.describe(i??s[r-1],o);return h`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${t.say("chart")}
        aria-valuemin="0"
        aria-valuemax=${r-1}
        aria-valuenow=${this.cursor??r-1}
        aria-valuetext=${l}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${d=>d.pointerType==="mouse"&&(this.cursor=void 0)}
        @blur=${()=>this.cursor=void 0}
        @keydown=${this.step}
      >
        <svg width=${this.width} height=${ze} aria-hidden="true">
          ${this.draw(s,o,i)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${i?h`<b>${l}</b>`:this.renderKey(o)}
      </div>`}draw(t,n,r){let{words:s,end:o,span:i}=this,l=Math.max(...t.map(({actual:_,expected:C})=>Math.max(_??0,C??0))),d=nr(Math.max(l,this.unit==="W"?10:3)),c=ze-ya,u=(_=0)=>c-Math.max(_,0)/Math.max(...d)*(c-st),m=(_,C)=>_.map(O=>`${this.x(O.time).toFixed(1)},${u(C(O)).toFixed(1)}`).join(" "),w=_=>Dt(t,_).map(C=>`M${m(C,O=>O[_])}h0`),f=Dt(t,"expected").map(_=>`M${m(_,({actual:O=0,expected:gr=0})=>Math.max(O,gr))} ${m(_.reverse(),({actual:O})=>O)}z`),M=rr(o-i,o,i>24*$?Math.min((this.width-Z)/36,7):(this.width-Z)/sr,s.zoneOffset(o)).filter(_=>this.x(_)<this.width-sr/2.5),P=_=>i>24*$?s.weekday(_):s.time(_,!1);return A`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${n.map(({kind:_,from:C,to:O})=>A`<rect class=${_} x=${this.x(C)} y=${st}
          width=${Math.max(this.x(O)-this.x(C),1)} height=${c-st} />`)}
      ${d.map(_=>A`<path class="rule" d="M${Z} ${u(_)}H${this.width-at}" />
          <text x=${Z-5} y=${u(_)+4} text-anchor="end">${s.number(_)}</text>`)}
      ${M.map(_=>A`<text x=${this.x(_)} y=${ze-4} text-anchor="middle">${P(_)}</text>`)}
      <path class="gap" d=${f.join("")} />
      <path class="expected" d=${w("expected").join("")} />
      <path class="actual" d=${w("actual").join("")} />
      ${r?A`<path class="cursor" d="M${this.x(r.time)} ${st}V${c}" />`:""}`}renderKey(t){let n=[...new Set(t.map(({kind:s})=>s))],r=(s,o)=>h`<span><svg width="18" height="12">${s}</svg>${o}</span>`;return[r(A`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),r(A`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...n.map(s=>r(A`<rect class=${s} width="18" height="12" />`,this.words.say(s)))]}describe(t,n){let{words:r,unit:s}=this;if(!t)return"";let o=n.find(({from:l,to:d})=>l<=t.time&&t.time<d);return[...[r.time(t.time),`${r.say("actual")} ${r.amount(t.actual,s)}`,`${r.say("expected")} ${r.amount(t.expected,s)}`],...o?[r.say(o.kind)]:[]].join(" \xB7 ")}point(t){let n=(t.clientX-this.getBoundingClientRect().left-Z)/(this.width-Z-at);this.moveTo(Math.floor(n*this.count))}step(t){let n=ba[t.key];n!==void 0&&(t.preventDefault(),this.moveTo((this.cursor??this.count-1)+n))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.count-1)}};H.styles=[E,y`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${ze}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${ze+44}px;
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
    `],g([b({attribute:!1})],H.prototype,"history",2),g([b({attribute:!1})],H.prototype,"end",2),g([b({attribute:!1})],H.prototype,"span",2),g([b({attribute:!1})],H.prototype,"unit",2),g([b({attribute:!1})],H.prototype,"words",2),g([v()],H.prototype,"width",2),g([v()],H.prototype,"cursor",2)});var ot,ir=p(()=>{"use strict";At();D();zt();ot=class extends te{fields(e){let{words:t,config:n}=this,r=R(e).map(({id:s})=>s);return[this.selectField("panel",r,s=>`${z(e,s)} (${z(e,e.devices[s]?.via_device_id??"")})`,n.panel??r[0],s=>this.change({panel:s})),this.titleField(),this.selectField("period",nt,s=>t.say(`hours_${s}`),n.hours??24,s=>this.change({hours:s})),this.selectField("view",rt,s=>t.say(s),n.view??"history",s=>this.change({view:s}))]}}});function it({side:a,loss:e},t){let n=r=>`M${r%a} ${Math.floor(r/a)}h1v1h-1z`;return e.map((r,s)=>r!==null&&t(r,s)?n(s):"").join("")}var Sa,Ot,Lt,ne,lr=p(()=>{"use strict";T();U();Rt();N();F();ge();Sa=3*$,Ot=40,Lt=5;ne=class extends x{constructor(){super(...arguments);this.panel="";this.map=new me(this,()=>({type:"pv_pfd/sky_chart",device_id:this.panel}))}render(){let{value:t,failed:n}=this.map,r=new S(this.hass);if(!t)return h`<p class="note">${r.say(n?"load_failed":"loading")}</p>`;let s=t.side/2,o=t.side+2*Lt,i=r.say(t.from_bow?"boat_sides":"compass").split(","),l=(d,c)=>h`<li><i class=${d}></i>${c}</li>`;return h`<svg
        viewBox="${-Lt} ${-Lt} ${o} ${o}"
        role="img"
        aria-label=${r.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${s} cy=${s} r=${s} fill="url(#dots)" />
        <path class="clear" d=${it(t,d=>d===0)} />
        <path class="thin" d=${it(t,d=>d>0&&d<Ot)} />
        <path class="deep" d=${it(t,d=>d>=Ot)} />
        <path class="inferred" d=${it(t,(d,c)=>t.inferred.includes(c))} />
        ${[1,2,3].map(d=>A`<circle class="ring" cx=${s} cy=${s} r=${s*d/3} />`)}
        ${i.map((d,c)=>A`<text transform="rotate(${90*c} ${s} ${s}) translate(${s} -2.6)
              rotate(${t.from_bow&&c%2?0:-90*c})">${d}</text>`)}
        ${this.renderSun(t,r)}
      </svg>
      <ul>
        ${l("deep",`${r.say("shaded")}, \u2265 ${r.amount(Ot,"%")}`)}
        ${l("thin",r.say("shaded"))} ${l("clear",r.say("sky_clear"))}
        ${l("never",r.say("sky_unseen"))} ${l("sun",r.say("sky_path"))}
      </ul>`}renderSun(t,n){let r=t.path.map(([l,d,c])=>({at:1e3*l,x:c+.5,y:d+.5})),s=n.zoneOffset(Date.now()),o=r.filter(({at:l})=>(l+s)%Sa===0),i=r.find(({at:l})=>Math.abs(l-Date.now())<3e5);return A`<polyline points=${r.map(({x:l,y:d})=>`${l},${d}`).join(" ")} />
      ${o.map(({at:l,x:d,y:c})=>A`<circle class="hour" cx=${d} cy=${c} r="0.7" />
            <text class="time" x=${d} y=${c+3.4}>${n.time(l,!1)}</text>`)}
      ${i?A`<circle class="now" cx=${i.x} cy=${i.y} r="1.7" />`:""}`}};ne.styles=[E,y`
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
      .never {
        background: radial-gradient(var(--muted) 1px, transparent 1.3px) 0 0 / 7px 7px;
      }
      .sun {
        height: 2px;
        background: var(--primary-text-color);
      }
    `],g([b({attribute:!1})],ne.prototype,"hass",2),g([b()],ne.prototype,"panel",2)});function dr(a){let e=Pe(a);return{type:"sections",max_columns:2,sections:(e.length?e:[void 0]).flatMap(n=>{let r=V(a,n),s={type:"custom:pv-pfd-array-card",array:n,grid_options:{columns:"full"}},o=r.length>ka?[]:r;return[{type:"grid",column_span:2,cards:[s]},...o.map(({id:i})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:i}]}))]})}}var ka,lt,De,cr=p(()=>{"use strict";N();D();ka=8;lt=class extends HTMLElement{static generate(e,t){return dr(t)}},De=class extends HTMLElement{static generate(e,t){return{views:[{title:new S(t).say("solar"),...dr(t)}]}}};De.noEditor=!0});var hr={};_r(hr,{define:()=>ur});function Nt(a,e){let t=()=>new S(document.querySelector("home-assistant")?.hass);return{...e,get name(){return t().say(`${a}_name`)},get description(){return t().say(`${a}_description`)}}}function $a(a,e){let t=R(a).find(({id:n})=>n===a.entities[e]?.device_id);return t?{config:{type:"custom:pv-pfd-panel-card",panel:t.id}}:null}function ur(a){for(let[e,t]of Object.entries(a))customElements.get(e)||customElements.define(e,t)}var xa,Ea,pr=p(()=>{"use strict";qn();Un();Vn();N();Yn();Jn();zt();or();ir();lr();D();cr();xa={"pv-pfd-chart":H,"pv-pfd-answers":G,"pv-pfd-calendar":K,"pv-pfd-sky":ne,"pv-pfd-panel-card":Y,"pv-pfd-panel-editor":ot,"pv-pfd-array-card":ue,"pv-pfd-array-editor":et,"pv-pfd-layout-editor":I,"ll-strategy-dashboard-pv-pfd":De,"ll-strategy-view-pv-pfd":lt};Ea=!customElements.get("pv-pfd-array-card");ur(xa);Ea&&((window.customCards??=[]).push(Nt("array",{type:"pv-pfd-array-card",preview:!0}),Nt("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:$a})),(window.customStrategies??=[]).push(Nt("strategy",{type:"pv-pfd",strategyType:"dashboard"})))});function mr(){customElements.get("home-assistant")??customElements.get("hc-main")?Promise.resolve().then(()=>(pr(),hr)):setTimeout(mr,20)}mr();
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
