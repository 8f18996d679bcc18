var zt=Object.defineProperty;var ls=Object.getOwnPropertyDescriptor;var p=(r,e,t)=>()=>{if(t)throw t[0];try{return r&&(e=r(r=0)),e}catch(n){throw t=[n],n}};var ds=(r,e)=>{for(var t in e)zt(r,t,{get:e[t],enumerable:!0})};var f=(r,e,t,n)=>{for(var s=n>1?void 0:n?ls(e,t):e,a=r.length-1,o;a>=0;a--)(o=r[a])&&(s=(n?o(e,t,s):o(s))||s);return n&&s&&zt(e,t,s),s};var ze,Oe,at,Ot,me,Dt,w,Lt,ot,it=p(()=>{ze=globalThis,Oe=ze.ShadowRoot&&(ze.ShadyCSS===void 0||ze.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,at=Symbol(),Ot=new WeakMap,me=class{constructor(e,t,n){if(this._$cssResult$=!0,n!==at)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Oe&&e===void 0){let n=t!==void 0&&t.length===1;n&&(e=Ot.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&Ot.set(t,e))}return e}toString(){return this.cssText}},Dt=r=>new me(typeof r=="string"?r:r+"",void 0,at),w=(r,...e)=>{let t=r.length===1?r[0]:e.reduce((n,s,a)=>n+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+r[a+1],r[0]);return new me(t,r,at)},Lt=(r,e)=>{if(Oe)r.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let n=document.createElement("style"),s=ze.litNonce;s!==void 0&&n.setAttribute("nonce",s),n.textContent=t.cssText,r.appendChild(n)}},ot=Oe?r=>r:r=>r instanceof CSSStyleSheet?(e=>{let t="";for(let n of e.cssRules)t+=n.cssText;return Dt(t)})(r):r});var cs,us,hs,ps,ms,fs,De,Nt,gs,_s,fe,ge,Le,jt,U,_e=p(()=>{it();it();({is:cs,defineProperty:us,getOwnPropertyDescriptor:hs,getOwnPropertyNames:ps,getOwnPropertySymbols:ms,getPrototypeOf:fs}=Object),De=globalThis,Nt=De.trustedTypes,gs=Nt?Nt.emptyScript:"",_s=De.reactiveElementPolyfillSupport,fe=(r,e)=>r,ge={toAttribute(r,e){switch(e){case Boolean:r=r?gs:null;break;case Object:case Array:r=r==null?r:JSON.stringify(r)}return r},fromAttribute(r,e){let t=r;switch(e){case Boolean:t=r!==null;break;case Number:t=r===null?null:Number(r);break;case Object:case Array:try{t=JSON.parse(r)}catch{t=null}}return t}},Le=(r,e)=>!cs(r,e),jt={attribute:!0,type:String,converter:ge,reflect:!1,useDefault:!1,hasChanged:Le};Symbol.metadata??=Symbol("metadata"),De.litPropertyMetadata??=new WeakMap;U=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=jt){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let n=Symbol(),s=this.getPropertyDescriptor(e,n,t);s!==void 0&&us(this.prototype,e,s)}}static getPropertyDescriptor(e,t,n){let{get:s,set:a}=hs(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:s,set(o){let i=s?.call(this);a?.call(this,o),this.requestUpdate(e,i,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??jt}static _$Ei(){if(this.hasOwnProperty(fe("elementProperties")))return;let e=fs(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(fe("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(fe("properties"))){let t=this.properties,n=[...ps(t),...ms(t)];for(let s of n)this.createProperty(s,t[s])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[n,s]of t)this.elementProperties.set(n,s)}this._$Eh=new Map;for(let[t,n]of this.elementProperties){let s=this._$Eu(t,n);s!==void 0&&this._$Eh.set(s,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let s of n)t.unshift(ot(s))}else e!==void 0&&t.push(ot(e));return t}static _$Eu(e,t){let n=t.attribute;return n===!1?void 0:typeof n=="string"?n:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let n of t.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Lt(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,n){this._$AK(e,n)}_$ET(e,t){let n=this.constructor.elementProperties.get(e),s=this.constructor._$Eu(e,n);if(s!==void 0&&n.reflect===!0){let a=(n.converter?.toAttribute!==void 0?n.converter:ge).toAttribute(t,n.type);this._$Em=e,a==null?this.removeAttribute(s):this.setAttribute(s,a),this._$Em=null}}_$AK(e,t){let n=this.constructor,s=n._$Eh.get(e);if(s!==void 0&&this._$Em!==s){let a=n.getPropertyOptions(s),o=typeof a.converter=="function"?{fromAttribute:a.converter}:a.converter?.fromAttribute!==void 0?a.converter:ge;this._$Em=s;let i=o.fromAttribute(t,a.type);this[s]=i??this._$Ej?.get(s)??i,this._$Em=null}}requestUpdate(e,t,n,s=!1,a){if(e!==void 0){let o=this.constructor;if(s===!1&&(a=this[e]),n??=o.getPropertyOptions(e),!((n.hasChanged??Le)(a,t)||n.useDefault&&n.reflect&&a===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,n))))return;this.C(e,t,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:n,reflect:s,wrapped:a},o){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),a!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(t=void 0),this._$AL.set(e,t)),s===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[s,a]of this._$Ep)this[s]=a;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[s,a]of n){let{wrapped:o}=a,i=this[s];o!==!0||this._$AL.has(s)||i===void 0||this.C(s,void 0,a,i)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(t)):this._$EM()}catch(n){throw e=!1,this._$EM(),n}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};U.elementStyles=[],U.shadowRootOptions={mode:"open"},U[fe("elementProperties")]=new Map,U[fe("finalized")]=new Map,_s?.({ReactiveElement:U}),(De.reactiveElementVersions??=[]).push("2.1.2")});function Zt(r,e){if(!ft(r)||!r.hasOwnProperty("raw"))throw Error("invalid template strings array");return It!==void 0?It.createHTML(e):e}function se(r,e,t=r,n){if(e===I)return e;let s=n!==void 0?t._$Co?.[n]:t._$Cl,a=be(e)?void 0:e._$litDirective$;return s?.constructor!==a&&(s?._$AO?.(!1),a===void 0?s=void 0:(s=new a(r),s._$AT(r,t,n)),n!==void 0?(t._$Co??=[])[n]=s:t._$Cl=s),s!==void 0&&(e=se(r,s._$AS(r,e.values),s,n)),e}var mt,Ut,Ne,It,Kt,Z,Gt,ys,ee,we,be,ft,ws,lt,ye,Wt,qt,J,Bt,Ft,Yt,gt,u,E,fr,I,S,Vt,X,bs,ve,dt,xe,re,ct,ut,ht,pt,vs,Qt,Se=p(()=>{mt=globalThis,Ut=r=>r,Ne=mt.trustedTypes,It=Ne?Ne.createPolicy("lit-html",{createHTML:r=>r}):void 0,Kt="$lit$",Z=`lit$${Math.random().toFixed(9).slice(2)}$`,Gt="?"+Z,ys=`<${Gt}>`,ee=document,we=()=>ee.createComment(""),be=r=>r===null||typeof r!="object"&&typeof r!="function",ft=Array.isArray,ws=r=>ft(r)||typeof r?.[Symbol.iterator]=="function",lt=`[ 	
\f\r]`,ye=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Wt=/-->/g,qt=/>/g,J=RegExp(`>|${lt}(?:([^\\s"'>=/]+)(${lt}*=${lt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Bt=/'/g,Ft=/"/g,Yt=/^(?:script|style|textarea|title)$/i,gt=r=>(e,...t)=>({_$litType$:r,strings:e,values:t}),u=gt(1),E=gt(2),fr=gt(3),I=Symbol.for("lit-noChange"),S=Symbol.for("lit-nothing"),Vt=new WeakMap,X=ee.createTreeWalker(ee,129);bs=(r,e)=>{let t=r.length-1,n=[],s,a=e===2?"<svg>":e===3?"<math>":"",o=ye;for(let i=0;i<t;i++){let l=r[i],d,c,h=-1,m=0;for(;m<l.length&&(o.lastIndex=m,c=o.exec(l),c!==null);)m=o.lastIndex,o===ye?c[1]==="!--"?o=Wt:c[1]!==void 0?o=qt:c[2]!==void 0?(Yt.test(c[2])&&(s=RegExp("</"+c[2],"g")),o=J):c[3]!==void 0&&(o=J):o===J?c[0]===">"?(o=s??ye,h=-1):c[1]===void 0?h=-2:(h=o.lastIndex-c[2].length,d=c[1],o=c[3]===void 0?J:c[3]==='"'?Ft:Bt):o===Ft||o===Bt?o=J:o===Wt||o===qt?o=ye:(o=J,s=void 0);let y=o===J&&r[i+1].startsWith("/>")?" ":"";a+=o===ye?l+ys:h>=0?(n.push(d),l.slice(0,h)+Kt+l.slice(h)+Z+y):l+Z+(h===-2?i:y)}return[Zt(r,a+(r[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),n]},ve=class r{constructor({strings:e,_$litType$:t},n){let s;this.parts=[];let a=0,o=0,i=e.length-1,l=this.parts,[d,c]=bs(e,t);if(this.el=r.createElement(d,n),X.currentNode=this.el.content,t===2||t===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(s=X.nextNode())!==null&&l.length<i;){if(s.nodeType===1){if(s.hasAttributes())for(let h of s.getAttributeNames())if(h.endsWith(Kt)){let m=c[o++],y=s.getAttribute(h).split(Z),g=/([.?@])?(.*)/.exec(m);l.push({type:1,index:a,name:g[2],strings:y,ctor:g[1]==="."?ct:g[1]==="?"?ut:g[1]==="@"?ht:re}),s.removeAttribute(h)}else h.startsWith(Z)&&(l.push({type:6,index:a}),s.removeAttribute(h));if(Yt.test(s.tagName)){let h=s.textContent.split(Z),m=h.length-1;if(m>0){s.textContent=Ne?Ne.emptyScript:"";for(let y=0;y<m;y++)s.append(h[y],we()),X.nextNode(),l.push({type:2,index:++a});s.append(h[m],we())}}}else if(s.nodeType===8)if(s.data===Gt)l.push({type:2,index:a});else{let h=-1;for(;(h=s.data.indexOf(Z,h+1))!==-1;)l.push({type:7,index:a}),h+=Z.length-1}a++}}static createElement(e,t){let n=ee.createElement("template");return n.innerHTML=e,n}};dt=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:n}=this._$AD,s=(e?.creationScope??ee).importNode(t,!0);X.currentNode=s;let a=X.nextNode(),o=0,i=0,l=n[0];for(;l!==void 0;){if(o===l.index){let d;l.type===2?d=new xe(a,a.nextSibling,this,e):l.type===1?d=new l.ctor(a,l.name,l.strings,this,e):l.type===6&&(d=new pt(a,this,e)),this._$AV.push(d),l=n[++i]}o!==l?.index&&(a=X.nextNode(),o++)}return X.currentNode=ee,s}p(e){let t=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(e,n,t),t+=n.strings.length-2):n._$AI(e[t])),t++}},xe=class r{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,n,s){this.type=2,this._$AH=S,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=n,this.options=s,this._$Cv=s?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=se(this,e,t),be(e)?e===S||e==null||e===""?(this._$AH!==S&&this._$AR(),this._$AH=S):e!==this._$AH&&e!==I&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):ws(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==S&&be(this._$AH)?this._$AA.nextSibling.data=e:this.T(ee.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:n}=e,s=typeof n=="number"?this._$AC(e):(n.el===void 0&&(n.el=ve.createElement(Zt(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===s)this._$AH.p(t);else{let a=new dt(s,this),o=a.u(this.options);a.p(t),this.T(o),this._$AH=a}}_$AC(e){let t=Vt.get(e.strings);return t===void 0&&Vt.set(e.strings,t=new ve(e)),t}k(e){ft(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,n,s=0;for(let a of e)s===t.length?t.push(n=new r(this.O(we()),this.O(we()),this,this.options)):n=t[s],n._$AI(a),s++;s<t.length&&(this._$AR(n&&n._$AB.nextSibling,s),t.length=s)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let n=Ut(e).nextSibling;Ut(e).remove(),e=n}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},re=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,n,s,a){this.type=1,this._$AH=S,this._$AN=void 0,this.element=e,this.name=t,this._$AM=s,this.options=a,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=S}_$AI(e,t=this,n,s){let a=this.strings,o=!1;if(a===void 0)e=se(this,e,t,0),o=!be(e)||e!==this._$AH&&e!==I,o&&(this._$AH=e);else{let i=e,l,d;for(e=a[0],l=0;l<a.length-1;l++)d=se(this,i[n+l],t,l),d===I&&(d=this._$AH[l]),o||=!be(d)||d!==this._$AH[l],d===S?e=S:e!==S&&(e+=(d??"")+a[l+1]),this._$AH[l]=d}o&&!s&&this.j(e)}j(e){e===S?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},ct=class extends re{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===S?void 0:e}},ut=class extends re{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==S)}},ht=class extends re{constructor(e,t,n,s,a){super(e,t,n,s,a),this.type=5}_$AI(e,t=this){if((e=se(this,e,t,0)??S)===I)return;let n=this._$AH,s=e===S&&n!==S||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,a=e!==S&&(n===S||s);s&&this.element.removeEventListener(this.name,this,n),a&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},pt=class{constructor(e,t,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){se(this,e)}},vs=mt.litHtmlPolyfillSupport;vs?.(ve,xe),(mt.litHtmlVersions??=[]).push("3.3.3");Qt=(r,e,t)=>{let n=t?.renderBefore??e,s=n._$litPart$;if(s===void 0){let a=t?.renderBefore??null;n._$litPart$=s=new xe(e.insertBefore(we(),a),a,void 0,t??{})}return s._$AI(r),s}});var _t,$,xs,Jt=p(()=>{_e();_e();Se();Se();_t=globalThis,$=class extends U{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Qt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return I}};$._$litElement$=!0,$.finalized=!0,_t.litElementHydrateSupport?.({LitElement:$});xs=_t.litElementPolyfillSupport;xs?.({LitElement:$});(_t.litElementVersions??=[]).push("4.2.2")});var Xt=p(()=>{});var M=p(()=>{_e();Se();Jt();Xt()});var en=p(()=>{});function b(r){return(e,t)=>typeof t=="object"?$s(r,e,t):((n,s,a)=>{let o=s.hasOwnProperty(a);return s.constructor.createProperty(a,n),o?Object.getOwnPropertyDescriptor(s,a):void 0})(r,e,t)}var Ss,$s,yt=p(()=>{_e();Ss={attribute:!0,type:String,converter:ge,reflect:!1,hasChanged:Le},$s=(r=Ss,e,t)=>{let{kind:n,metadata:s}=t,a=globalThis.litPropertyMetadata.get(s);if(a===void 0&&globalThis.litPropertyMetadata.set(s,a=new Map),n==="setter"&&((r=Object.create(r)).wrapped=!0),a.set(t.name,r),n==="accessor"){let{name:o}=t;return{set(i){let l=e.get.call(this);e.set.call(this,i),this.requestUpdate(o,l,r,!0,i)},init(i){return i!==void 0&&this.C(o,void 0,r,i),i}}}if(n==="setter"){let{name:o}=t;return function(i){let l=this[o];e.call(this,i),this.requestUpdate(o,l,r,!0,i)}}throw Error("Unsupported decorator location: "+n)}});function v(r){return b({...r,state:!0,attribute:!1})}var tn=p(()=>{yt();});var nn=p(()=>{});var ae=p(()=>{});var sn=p(()=>{ae();});var rn=p(()=>{ae();});var an=p(()=>{ae();});var on=p(()=>{ae();});var ln=p(()=>{ae();});var W=p(()=>{en();yt();tn();nn();sn();rn();an();on();ln()});var dn,cn,Ue,un=p(()=>{dn={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},cn=r=>(...e)=>({_$litDirective$:r,values:e}),Ue=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,n){this._$Ct=e,this._$AM=t,this._$Ci=n}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var hn,ks,D,pn=p(()=>{Se();un();hn="important",ks=" !"+hn,D=cn(class extends Ue{constructor(r){if(super(r),r.type!==dn.ATTRIBUTE||r.name!=="style"||r.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(r){return Object.keys(r).reduce((e,t)=>{let n=r[t];return n==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${n};`},"")}update(r,[e]){let{style:t}=r.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let n of this.ft)e[n]==null&&(this.ft.delete(n),n.includes("-")?t.removeProperty(n):t[n]=null);for(let n in e){let s=e[n];if(s!=null){this.ft.add(n);let a=typeof s=="string"&&s.endsWith(ks);n.includes("-")||a?t.setProperty(n,a?s.slice(0,-11):s,a?hn:""):t[n]=s}}return I}})});var $e=p(()=>{pn()});var fn,mn=p(()=>{fn={ok:"OK",learning:"Lernt noch",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Batterie begrenzt die Laderegler, daher wird kein Modul bewertet.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"{name} h\xE4lt mit seinen Nachbarn mit.",watching:"{name} liefert gerade {percent} weniger als seine Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"{name} liefert seit {time} um {percent} weniger als {peers}.",alert_on:"Auf {name} wurde Schatten erkannt.",next_test:"Es ist getrennt und wird um {time} erneut gepr\xFCft.",diode:"Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Es ist bis zum n\xE4chsten Test getrennt.",why_overheating:"{name} ist um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"{name} liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"{name} liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe Laderegler oder Sensor und deren Kabel.",why_frozen:"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Laderegler oder Sensor.",why_awaiting:"Die Pause von {name} ist vorbei, es wartet auf das Zuschalten. Geschieht das nicht in wenigen Minuten, schalte es ein.",why_switched_off:"{name} wurde abgeschaltet und bleibt aus, bis du es einschaltest.",why_settling:"{name} wurde gerade zugeschaltet. Es wird wieder bewertet, sobald der Laderegler den Arbeitspunkt gefunden hat.",why_limited:"{name} wird nicht bewertet, solange die Batterie den Laderegler begrenzt. Es ist nichts zu tun.",why_limit_inferred:"{name} wird nicht bewertet, solange die Batterie die Laderegler zu begrenzen scheint. Es ist nichts zu tun.",why_charger_off:"{name} liefert nichts: Der Laderegler ist aus oder erkennt kein Modul. Pr\xFCfe Laderegler, Sicherung und Stecker.",why_low_light:"{name} wird erst bei mehr Licht bewertet.",why_no_reference:"{name} wird nicht bewertet: Es gibt kein Modul zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.",why_sun_unknown:"{name} wird nicht bewertet: Standort oder Kurs ist unbekannt. Pr\xFCfe den Standort und den Kurssensor.",why_learning:"pv_pfd lernt noch, was {name} liefern sollte. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",why_not_a_panel:"{name} liefert nachts und nicht am Tag, ist also kein Solarmodul. Entferne es aus der Anlage.",why_no_judge:"{name} wird nicht bewertet: Eine Datei von pv_pfd fehlt oder ist besch\xE4digt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{name}: {fault} seit {time}. Strings f\xFChren lebensgef\xE4hrliche Spannung: Rufe eine Elektrofachkraft.",why_isolated:"{name} scheint repariert und bleibt aus dem String, bis du es zur\xFCckl\xE4sst.",why_open_circuit:"{name} wird erst bewertet, wenn der Wechselrichter Strom zieht.",why_string_fault:"{name} wird erst bewertet, wenn das Modul repariert ist, das seinen String lahmlegt.",sky:"Himmel",view:"\xD6ffnet mit",history:"Verlauf",sky_label:"Schattenkarte: der Himmel von oben, mit der heutigen Sonnenbahn.",sky_clear:"Frei",sky_unseen:"Nie gesehen",sky_path:"Sonne heute",compass:"N,O,S,W",boat_sides:"Bug,Stb,Heck,Bb",shade_expected:"Schatten erwartet von {start} bis {end}, Verlust etwa {percent}.",unjudged:"Unbewertet",neighbours:"seine Nachbarn",learning_progress:"Das Lernen ist zu {percent} geschafft und braucht insgesamt ein bis zwei Sonnentage.",learning_new_light:"Das jetzige Licht ist noch unbekannt. Das gibt sich von selbst.",why_kept_off:"{name} bleibt aus, bis du fortsetzt. Die Verkabelung ist dadurch nicht spannungsfrei.",why_testing:"Der Schalter von {name} wird gerade gepr\xFCft und danach zur\xFCckgestellt.",left_no_switch:"Es hat keinen Schalter und wird daher nicht getrennt. Beseitige den Schatten, wenn du kannst.",left_watching:"Nichts trennt es. Schalte den Schutz ein oder beseitige den Schatten.",left_low_risk:"Solange das gilt, bleibt es verbunden.",left_battery_low:"Es bleibt verbunden, weil die Batterie schwach ist. Beseitige den Schatten, wenn du kannst.",left_learning:"Es bleibt verbunden, solange die Anlage angelernt wird. Beseitige den Schatten, wenn du kannst.",left_worn:"Es bleibt verbunden, weil sein Schalter heute zu oft geschaltet hat. Beseitige den Schatten, wenn du kannst.",left_to_other:"Seine eigene Automation entscheidet, ob es getrennt wird.",being_cut_off:"Es wird gerade getrennt.",move_shadow:"Beseitige den Schatten, wenn du kannst.",paused_until:"Sein Schutz pausiert bis {time}.",excused:"Laut deiner Angabe war der letzte Alarm kein Schatten ({time}).",answers:"Antworten f\xFCr {name}",answer_retest:"Jetzt pr\xFCfen",answer_pause:"2 Stunden pausieren",answer_resume:"Fortsetzen",answer_keep_off:"Ausgeschaltet lassen",answer_not_shade:"Das war kein Schatten",answer_undo_not_shade:"\u201EKein Schatten\u201C zur\xFCcknehmen",answer_relearn:"Ich habe das Modul gereinigt, versetzt oder ersetzt",answer_reset_overheating:"\xDCberhitzung zur\xFCcksetzen",answer_return_to_string:"Zur\xFCck in den String",relearn_sure:"Ja, neu anlernen",relearn_warning:"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Moduls werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.",done_retest:"Die Pr\xFCfung hat begonnen.",done_pause:"Pausiert. Der Schutz kehrt von selbst zur\xFCck.",done_resume:"Fortgesetzt.",done_keep_off:"Es bleibt aus, bis du fortsetzt.",done_not_shade:"Notiert. Ein solcher Verlust gilt zwei Wochen lang nicht als Schatten.",done_undo_not_shade:"Zur\xFCckgenommen. Ein solcher Verlust l\xF6st wieder Alarm aus.",done_relearn:"Das Modul wird neu angelernt.",done_reset_overheating:"Zur\xFCckgesetzt.",done_return_to_string:"Es darf zur\xFCck in den String.",not_done:"Das hat nicht geklappt. Pr\xFCfe die Verbindung zu Home Assistant und versuche es erneut.",more:"Mehr\u2026",fewer:"Weniger",more_names:"{count} weitere",load_failed:"Das l\xE4sst sich nicht laden, solange die Anlage nicht l\xE4uft. Es wird erneut versucht.",calendar:"Kalender",calendar_of:"Kalender von",calendar_label:"Schatten nach Tag und Stunde. Die Pfeiltasten bewegen sich hindurch.",calendar_help:"Rot f\xFCllt den Anteil jeder Stunde, in dem das Modul verschattet oder getrennt war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.",no_calendar:"Der Kalender f\xFCllt sich, sobald das Modul bei Tageslicht beobachtet wurde.",day:"Tag",cost:"Kosten",hour_clear:"kein Schatten",hour_unwatched:"nicht bewertet",hour_shaded:"{minutes} min verschattet oder getrennt, Kosten {cost}",menu:"Men\xFC",tab_overview:"\xDCbersicht",tab_panels:"Module",ask_wrong:"Stimmt etwas nicht?",ask_protected:"Bin ich gesch\xFCtzt?",ask_now:"Was passiert gerade?",ask_cost:"Was hat Schatten gekostet?",skip_panels:"Module \xFCberspringen",settings:"Einstellungen",download:"Letzte Messwerte herunterladen",downloaded:"H\xE4nge die Datei an, wenn du einen Fehlalarm meldest. Sie enth\xE4lt weder Adresse noch Position oder Passwort.",notices:"Hinweise unter Reparaturen: {count}",show_more:"Mehr anzeigen (noch {count})",others_ok:"Die anderen {count} Module sind in Ordnung.",likewise:"Ebenso {names}.",protection_watching:"Nein. Die Module werden beobachtet, aber nichts trennt ein verschattetes.",protection_learning:"Noch nicht ganz. Der Schutz ist an, und die Anlage ist zu {percent} angelernt. Bis dahin wird kein Modul auf Verdacht getrennt.",protection_protecting:"Ja.",protection_paused:"Im Moment nicht. Der Schutz pausiert bis {time}.",protection_failing:"Nein, der Schutz versagt.",protection_unknown:"Nein. Die Anlage l\xE4uft nicht. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",protection_strings:"Module in einem String werden nie wegen Schatten getrennt. Ein defektes wird nur isoliert, wenn es eine Schaltbox mit eigener Automation hat.",cuts_on_high:"Ein Modul wird getrennt, wenn Schatten ein hohes Hotspot-Risiko bringt, und kehrt von selbst zur\xFCck.",cuts_on_any:"Ein Modul wird bei jedem Schatten getrennt und kehrt von selbst zur\xFCck.",unprotected:"Nicht gesch\xFCtzt: {names}. W\xE4hle unter Module einen Schalter.",cause_no_switch:"Kein Schalter kann {names} trennen. W\xE4hle einen unter Module.",cause_switch_missing:"Den Schalter von {names} gibt es nicht mehr. W\xE4hle unter Module einen anderen.",cause_switch_unavailable:"Der Schalter von {names} ist nicht verf\xFCgbar. Pr\xFCfe Stromversorgung und Verbindung.",cause_switch_ignores:"Der Schalter von {names} folgt nicht. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",cause_switch_reopens:"Der Schalter von {names} \xF6ffnet immer wieder von selbst und wird in Ruhe gelassen. Finde die Ursache und schalte ihn ein.",cause_switch_worn:"Der Schalter von {names} hat heute zu oft geschaltet und bleibt bis morgen geschlossen.",cause_switch_stuck:"Der Schalter von {names} meldet aus, aber das Modul liefert weiter. Teste die Schalter: Er klebt oder geh\xF6rt zu einem anderen Modul.",cause_no_automation:"Es l\xE4uft keine Automation, die {names} wieder zuschalten w\xFCrde.",cause_no_data:"Es kommen keine Messwerte an. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",cause_no_judge:"Schatten kann nicht erkannt werden, weil eine Datei von pv_pfd fehlt oder besch\xE4digt ist. Lade pv_pfd erneut herunter und starte Home Assistant neu.",switch_on:"Schutz einschalten",switch_on_help:"Eine Automation trennt dann ein Modul, dessen Schatten einen Hotspot droht, \xFCber sein Relais oder sonst seinen Laderegler, und schaltet es wieder zu. Dies ist keine zertifizierte Sicherheitseinrichtung.",edit_automation:"Schutz anpassen",automation_name:"Solaranlage {name} sch\xFCtzen",automation_silent:"Die Automation wurde gespeichert, l\xE4uft aber nicht. Pr\xFCfe, ob configuration.yaml die Zeile \u201Eautomation: !include automations.yaml\u201C enth\xE4lt.",needs_admin:"Das kann nur ein Administrator \xE4ndern.",test_switches:"Schalter testen",stop_switch_test:"Test abbrechen",test_not_run:"Die Schalter sind ungetestet. Bei Tageslicht trennt der Test jedes Modul kurz und pr\xFCft, ob das richtige ausgeht.",test_running:"Die Schalter werden nacheinander getestet.",test_passed:"Der Schaltertest wurde bestanden ({time}).",test_failed:"Der Schaltertest hat einen Fehler gefunden ({time}).",test_incomplete:"Der Schaltertest hat nicht alle Module erfasst ({time}).",result_waiting:"Wartet.",result_testing:"Wird getestet.",result_passed:"Ging allein aus und kam zur\xFCck.",result_crossed:"Sein Schalter trennte stattdessen {others}. Tausche die Schalter unter Module.",result_shared:"Sein Schalter trennte auch {others}.",result_inverted:"Sein Schalter wirkt umgekehrt. \xC4ndere \u201EEin trennt es\u201C unter Module.",result_no_effect:"Sein Schalter hat geschaltet, aber kein Modul ging aus. Pr\xFCfe Relais und Verkabelung.",result_did_not_move:"Sein Schalter hat nicht geschaltet. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",result_not_back:"Ging aus, kam aber nicht zur\xFCck. Sieh gleich nach.",result_interrupted:"Der Test wurde vorher abgebrochen.",result_skipped_no_switch:"\xDCbersprungen: kein Schalter.",result_skipped_unavailable:"\xDCbersprungen: Der Schalter ist nicht verf\xFCgbar.",result_skipped_overheated:"\xDCbersprungen: \xFCberhitzt.",result_skipped_resting:"\xDCbersprungen: wegen Schatten getrennt.",result_skipped_switched_off:"\xDCbersprungen: abgeschaltet.",result_skipped_low_output:"\xDCbersprungen: zu wenig Leistung. Versuche es bei Sonne erneut, w\xE4hrend die Batterie l\xE4dt.",no_costs:"Kosten werden nur f\xFCr einzelne Module mit der robusten Methode gez\xE4hlt.",cost_none:"In den letzten 14 Tagen wurde kein Schatten erkannt.",cost_total:"{cost} in den letzten 14 Tagen.",cost_of_panel:"{lost} durch Schatten verloren und {given_up} durch Trennen aufgegeben, meist zwischen {start} und {end}.",table_help:"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Module werden nur innerhalb ihrer Gruppe verglichen.",column_name:"Name",column_rated_power:"Nennleistung in W",column_group:"Gruppe",column_relay_entity:"Schalter",column_relay_inverted:"Ein trennt es",column_temperature_entity:"Temperatursensor",wiring:"Verschaltung",wired_at:"String {name}, Platz {place}",own_charger:"Eigener Laderegler",none:"Keiner",rows:"Angezeigte Zeilen",save:"Speichern",discard:"\xC4nderungen verwerfen",saved:"Gespeichert.",not_saved:"Noch ist nichts gespeichert. Sieh dir {cells} an.",bad_name_empty:"Ein Modul braucht einen Namen.",bad_name_taken:"Ein anderes Modul hei\xDFt schon so.",bad_too_long:"Verwende h\xF6chstens 100 Zeichen.",bad_no_rating:"Gib die Watt vom Typenschild ein, von 1 bis 100000, ohne Tausendertrennzeichen.",bad_wiring:"Das ergibt sich aus der Verschaltung des Strings.",bad_entity_missing:"Diese Entit\xE4t gibt es nicht mehr.",bad_no_switch:"Das taugt nicht als Schalter eines Moduls.",bad_no_thermometer:"Dieser Sensor misst keine Temperatur.",bad_panel_gone:"Das Modul wurde inzwischen entfernt. Speichere erneut f\xFCr die \xFCbrigen.",learned_nothing:"Noch nicht gelernt.",learned_size:"Gelernt: {percent} des mittleren Moduls.",learned_watts:"Gelernt: etwa {watts}.",learned_other_watts:"Es verh\xE4lt sich wie {watts}. Pr\xFCfe das Typenschild und reinige es.",learned_no_panel:"Das ist kein Solarmodul: Es liefert nachts.",learned_alone:"Allein in seiner Gruppe kann es nicht bewertet werden.",learned_level:"Gelernt: liegt wie seine Gruppe.",learned_lean:"Gelernt: {degrees}\xB0 gegen seine Gruppe geneigt, nach {side}.",learned_other_face:"Laut deiner Angabe sind alle gleich ausgerichtet.",all_learning:"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Module liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",no_switches:"Kein Modul hat einen Schalter. Haben deine Module Relais, w\xE4hle sie unter Module und schalte dann hier den Schutz ein.",some_paused:"F\xFCr {names} pausiert er.",protection_doubtful:"Nicht sicher: Der Schutz ist an, aber der letzte Schaltertest fand einen Fehler. Behebe ihn und teste erneut.",protection_partly:"Teilweise."}});var Ie,gn=p(()=>{Ie={ok:"OK",learning:"Learning",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The battery is holding the chargers back, so no panel is judged.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"{name} keeps up with its neighbours.",watching:"{name} gives {percent} less than its neighbours just now. There is no alert unless that lasts.",below_since:"{name} has given {percent} less than {peers} since {time}.",alert_on:"Shade was found on {name}.",next_test:"It is cut off, and will be tried again at {time}.",diode:"A bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"It is cut off until the next test.",why_overheating:"{name} overheated at {time}. Look at it before you reset it.",why_weak:"{name} gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"{name} gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"{name} is not judged: no reading arrives from it. Check its charger or sensor, and their cable.",why_frozen:"{name} is not judged: its reading has frozen. Check the link to its charger or sensor.",why_awaiting:"The rest of {name} is over, and it waits to be reconnected. If that does not happen within minutes, switch it on.",why_switched_off:"{name} was switched off, and is left off until you switch it on.",why_settling:"{name} has just been reconnected. It is judged again once its charger has found the power point.",why_limited:"{name} is not judged while the battery holds its charger back. There is nothing to do.",why_limit_inferred:"{name} is not judged while the battery seems to hold the chargers back. There is nothing to do.",why_charger_off:"{name} gives nothing: its charger is off, or sees no panel. Check the charger, the fuse and the plugs.",why_low_light:"{name} is not judged until it has more light.",why_no_reference:"{name} is not judged: there is no panel to compare it with. If that lasts, check its group.",why_sun_unknown:"{name} is not judged: the location or the heading is unknown. Check the home location and the heading sensor.",why_learning:"pv_pfd is still learning what {name} should give. Until then, only a large loss raises an alert.",why_not_a_panel:"{name} produces at night and not by day, so it is no solar panel. Remove it from the array.",why_no_judge:"{name} is not judged: a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{name}: {fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"{name} seems repaired, and stays out of its string until you let it back.",why_open_circuit:"{name} is not judged until the inverter draws current.",why_string_fault:"{name} is not judged until the module that has taken its string down is repaired.",sky:"Sky",view:"Opens on",history:"History",sky_label:"Shade map: the sky from above, with today's path of the sun.",sky_clear:"Clear",sky_unseen:"Never seen",sky_path:"Sun today",compass:"N,E,S,W",boat_sides:"Bow,Stbd,Stern,Port",shade_expected:"Shade expected from {start} to {end}, costing about {percent}.",unjudged:"Not judged",neighbours:"its neighbours",learning_progress:"Learning is {percent} done, and takes a day or two of sun in all.",learning_new_light:"The present light is new to it. That passes by itself.",why_kept_off:"{name} is kept off until you resume. That does not make its wiring safe to touch.",why_testing:"The switch of {name} is being tested, and will be put back.",left_no_switch:"It has no switch, so nothing cuts it off. Move the shadow if you can.",left_watching:"Nothing cuts it off. Switch protection on, or move the shadow.",left_low_risk:"It stays connected for as long as that holds.",left_battery_low:"It stays connected because the battery is low. Move the shadow if you can.",left_learning:"It stays connected while the array is being learned. Move the shadow if you can.",left_worn:"It stays connected because its switch has moved too often today. Move the shadow if you can.",left_to_other:"Its own automation decides whether to cut it off.",being_cut_off:"It is being cut off.",move_shadow:"Move the shadow if you can.",paused_until:"Its protection is paused until {time}.",excused:"You said that its last alert was not shade ({time}).",answers:"Answers for {name}",answer_retest:"Retest now",answer_pause:"Pause for 2 hours",answer_resume:"Resume",answer_keep_off:"Keep off",answer_not_shade:"This was not shade",answer_undo_not_shade:"Undo \u201Cnot shade\u201D",answer_relearn:"I cleaned, moved or replaced this panel",answer_reset_overheating:"Reset overheating",answer_return_to_string:"Return to its string",relearn_sure:"Yes, learn it afresh",relearn_warning:"This forgets the panel's size, angle, shade map and health. Learning them again takes a day or two of sun.",done_retest:"The retest has begun.",done_pause:"Paused. Protection comes back by itself.",done_resume:"Resumed.",done_keep_off:"It stays off until you resume.",done_not_shade:"Noted. A loss like this one is excused for two weeks.",done_undo_not_shade:"Undone. Such a loss raises an alert again.",done_relearn:"The panel is being learned afresh.",done_reset_overheating:"Reset.",done_return_to_string:"It may return to its string.",not_done:"That did not work. Check the connection to Home Assistant, and try again.",more:"More\u2026",fewer:"Less",more_names:"{count} more",load_failed:"This cannot be loaded while the array is not running. It is tried again.",calendar:"Calendar",calendar_of:"Calendar of",calendar_label:"Shade by day and hour. The arrow keys move through it.",calendar_help:"Red fills the share of each hour in which the panel was shaded or cut off. Dotted hours were not judged. Touch an hour for its cost.",no_calendar:"The calendar fills once the panel has been watched in daylight.",day:"Day",cost:"Cost",hour_clear:"no shade",hour_unwatched:"not judged",hour_shaded:"shaded or cut off for {minutes} min, costing {cost}",menu:"Menu",tab_overview:"Overview",tab_panels:"Panels",ask_wrong:"Is anything wrong?",ask_protected:"Am I protected?",ask_now:"What is it doing now?",ask_cost:"What did shade cost?",skip_panels:"Skip the panels",settings:"Settings",download:"Download recent readings",downloaded:"Attach the file when you report a wrong alert. It holds no address, position or password.",notices:"Notices under Repairs: {count}",show_more:"Show more ({count} left)",others_ok:"The other {count} panels are fine.",likewise:"Likewise {names}.",protection_watching:"No. The panels are watched, but nothing cuts a shaded one off.",protection_learning:"Not fully yet. Protection is on, and the array is {percent} learned. Until that is done, no panel is cut off on a guess.",protection_protecting:"Yes.",protection_paused:"Not just now. Protection is paused until {time}.",protection_failing:"No, protection is failing.",protection_unknown:"No. The array is not running. Check that its source is on and reachable.",protection_strings:"Modules in a string are never cut off for shade. A faulty one is isolated only where it has a switch box with an automation of its own.",cuts_on_high:"A panel is cut off when shade puts it at high risk of a hot spot, and comes back by itself.",cuts_on_any:"A panel is cut off under any shade, and comes back by itself.",unprotected:"Not protected: {names}. Choose a switch under Panels.",cause_no_switch:"No switch can cut off {names}. Choose one under Panels.",cause_switch_missing:"The switch of {names} no longer exists. Choose another under Panels.",cause_switch_unavailable:"The switch of {names} is unavailable. Check its power and connection.",cause_switch_ignores:"The switch of {names} does not follow. Check that it can be switched remotely.",cause_switch_reopens:"The switch of {names} keeps opening by itself, and is left alone. Find out what opens it, and switch it on.",cause_switch_worn:"The switch of {names} has moved too often today, and stays closed until tomorrow.",cause_switch_stuck:"The switch of {names} says off, but the panel still produces. Test the switches: it is welded, or belongs to another panel.",cause_no_automation:"No automation runs that would reconnect {names}.",cause_no_data:"No readings arrive. Check that the source is on and reachable.",cause_no_judge:"No shade can be found, because a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",switch_on:"Switch protection on",switch_on_help:"One automation then cuts off a panel whose shade risks a hot spot, by its relay or else its charger, and reconnects it. This is no certified safety device.",edit_automation:"Change how it protects",automation_name:"Protect the solar array {name}",automation_silent:"The automation was saved but has not started. Check that configuration.yaml has the line \u201Cautomation: !include automations.yaml\u201D.",needs_admin:"Only an administrator can change this.",test_switches:"Test the switches",stop_switch_test:"Stop the test",test_not_run:"The switches have not been tested. In daylight, the test cuts each panel off briefly, to see that the right one goes dark.",test_running:"The switches are being tested, one after another.",test_passed:"The switch test passed ({time}).",test_failed:"The switch test found a fault ({time}).",test_incomplete:"The switch test did not cover every panel ({time}).",result_waiting:"Waiting.",result_testing:"Being tested.",result_passed:"Went dark alone, and came back.",result_crossed:"Its switch cut off {others} instead. Swap the switches under Panels.",result_shared:"Its switch cut off {others} too.",result_inverted:"Its switch works the other way round. Change \u201COn cuts it off\u201D under Panels.",result_no_effect:"Its switch moved, but no panel went dark. Check the relay and its wiring.",result_did_not_move:"Its switch did not move. Check that it can be switched remotely.",result_not_back:"Went dark, but did not come back. Check it now.",result_interrupted:"The test was stopped first.",result_skipped_no_switch:"Skipped: no switch.",result_skipped_unavailable:"Skipped: the switch is unavailable.",result_skipped_overheated:"Skipped: overheated.",result_skipped_resting:"Skipped: cut off for shade.",result_skipped_switched_off:"Skipped: switched off.",result_skipped_low_output:"Skipped: too little output to tell. Try again in sunshine, while the battery charges.",no_costs:"Costs are counted for separate panels under the robust method only.",cost_none:"No shade was found in the last 14 days.",cost_total:"{cost} in the last 14 days.",cost_of_panel:"{lost} lost to shade and {given_up} given up while cut off, mostly between {start} and {end}.",table_help:"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Panels are compared only within their group.",column_name:"Name",column_rated_power:"Rating in W",column_group:"Group",column_relay_entity:"Switch",column_relay_inverted:"On cuts it off",column_temperature_entity:"Temperature sensor",wiring:"Wiring",wired_at:"String {name}, place {place}",own_charger:"Its own charger",none:"None",rows:"Rows shown",save:"Save",discard:"Discard changes",saved:"Saved.",not_saved:"Nothing was saved yet. Look at {cells}.",bad_name_empty:"A panel needs a name.",bad_name_taken:"Another panel has this name.",bad_too_long:"Use at most 100 characters.",bad_no_rating:"Type the watts on its label, from 1 to 100000, with no mark between thousands.",bad_wiring:"This follows from the string's wiring.",bad_entity_missing:"This entity no longer exists.",bad_no_switch:"This cannot serve as a panel's switch.",bad_no_thermometer:"This sensor measures no temperature.",bad_panel_gone:"That panel has been removed meanwhile. Save again for the others.",learned_nothing:"Not learned yet.",learned_size:"Learned: {percent} of the middle panel.",learned_watts:"Learned: about {watts}.",learned_other_watts:"It behaves like {watts}. Check its label, and clean it.",learned_no_panel:"This is no solar panel: it produces at night.",learned_alone:"Alone in its group, it cannot be judged.",learned_level:"Learned: lies like its group.",learned_lean:"Learned: leans {degrees}\xB0 from its group, towards {side}.",learned_other_face:"You said that all face the same way.",all_learning:"Nothing so far. pv_pfd is still learning what the panels should give. Until then, only a large loss raises an alert.",no_switches:"No panel has a switch. If yours have relays, choose them under Panels, and then switch protection on here.",some_paused:"It is paused for {names}.",protection_doubtful:"Not for certain: protection is on, but the last switch test found a fault. Mend it, and test again.",protection_partly:"Partly."}});var yn,_n=p(()=>{yn={ok:"Bien",learning:"Aprendiendo",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"La bater\xEDa limita los cargadores, as\xED que no se eval\xFAa ning\xFAn panel.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"{name} rinde igual que sus vecinos.",watching:"{name} da ahora un {percent} menos que sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"{name} da un {percent} menos que {peers} desde {time}.",alert_on:"Se detect\xF3 sombra en {name}.",next_test:"Est\xE1 cortado; pr\xF3xima prueba: {time}.",diode:"Un diodo de bypass conduce.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Est\xE1 cortado hasta la pr\xF3xima prueba.",why_overheating:"{name} est\xE1 sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"{name} rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"{name} no produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"{name} no se eval\xFAa: no llega ninguna lectura. Revisa su cargador o sensor y el cable.",why_frozen:"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con su cargador o sensor.",why_awaiting:"{name} termin\xF3 su pausa y espera a ser reconectado. Si no ocurre en unos minutos, con\xE9ctalo.",why_switched_off:"Han desconectado {name} y seguir\xE1 as\xED hasta que lo conectes.",why_settling:"{name} acaba de reconectarse. Se evaluar\xE1 cuando el cargador encuentre el punto de m\xE1xima potencia.",why_limited:"{name} no se eval\xFAa mientras la bater\xEDa limite su cargador. No hay que hacer nada.",why_limit_inferred:"{name} no se eval\xFAa mientras la bater\xEDa parezca limitar los cargadores. No hay que hacer nada.",why_charger_off:"{name} no produce: su cargador est\xE1 apagado o no detecta el panel. Revisa el cargador, el fusible y los conectores.",why_low_light:"{name} no se eval\xFAa hasta que tenga m\xE1s luz.",why_no_reference:"{name} no se eval\xFAa: no hay otro panel con el que compararlo. Si contin\xFAa, revisa su grupo.",why_sun_unknown:"{name} no se eval\xFAa: se desconoce la ubicaci\xF3n o el rumbo. Revisa la ubicaci\xF3n y el sensor de rumbo.",why_learning:"pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDa dar {name}. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",why_not_a_panel:"{name} produce de noche y no de d\xEDa, as\xED que no es un panel solar. Qu\xEDtalo de la instalaci\xF3n.",why_no_judge:"{name} no se eval\xFAa: falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{name}: {fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"{name} parece reparado y sigue fuera de su cadena hasta que lo devuelvas.",why_open_circuit:"{name} no se eval\xFAa hasta que el inversor tome corriente.",why_string_fault:"{name} no se eval\xFAa hasta que se repare el m\xF3dulo que ha parado su cadena.",sky:"Cielo",view:"Se abre con",history:"Historial",sky_label:"Mapa de sombras: el cielo desde arriba, con el recorrido del sol de hoy.",sky_clear:"Despejado",sky_unseen:"Nunca visto",sky_path:"Sol de hoy",compass:"N,E,S,O",boat_sides:"Proa,Er,Popa,Br",shade_expected:"Sombra prevista de {start} a {end}, con una p\xE9rdida de un {percent}.",unjudged:"Sin evaluar",neighbours:"sus vecinos",learning_progress:"El aprendizaje va por el {percent} y necesita en total uno o dos d\xEDas de sol.",learning_new_light:"La luz actual le resulta nueva. Se resolver\xE1 solo.",why_kept_off:"{name} se mantiene apagado hasta que reanudes. Eso no deja el cableado sin tensi\xF3n.",why_testing:"Se est\xE1 probando el interruptor de {name}; luego quedar\xE1 como estaba.",left_no_switch:"No tiene interruptor, as\xED que nada lo corta. Quita la sombra si puedes.",left_watching:"Nada lo corta. Activa la protecci\xF3n o quita la sombra.",left_low_risk:"Sigue conectado mientras sea as\xED.",left_battery_low:"Sigue conectado porque la bater\xEDa est\xE1 baja. Quita la sombra si puedes.",left_learning:"Sigue conectado mientras se aprende la instalaci\xF3n. Quita la sombra si puedes.",left_worn:"Sigue conectado porque su interruptor ya ha actuado demasiadas veces hoy. Quita la sombra si puedes.",left_to_other:"Su propia automatizaci\xF3n decide si se corta.",being_cut_off:"Se est\xE1 cortando.",move_shadow:"Quita la sombra si puedes.",paused_until:"Su protecci\xF3n est\xE1 en pausa hasta {time}.",excused:"Indicaste que su \xFAltima alerta no era sombra ({time}).",answers:"Respuestas para {name}",answer_retest:"Probar ahora",answer_pause:"Pausar 2 horas",answer_resume:"Reanudar",answer_keep_off:"Mantener apagado",answer_not_shade:"No era sombra",answer_undo_not_shade:"Deshacer \xABno era sombra\xBB",answer_relearn:"He limpiado, movido o cambiado este panel",answer_reset_overheating:"Restablecer sobrecalentamiento",answer_return_to_string:"Devolver a su cadena",relearn_sure:"S\xED, aprenderlo de nuevo",relearn_warning:"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del panel. Reaprenderlos lleva uno o dos d\xEDas de sol.",done_retest:"La prueba ha empezado.",done_pause:"En pausa. La protecci\xF3n vuelve sola.",done_resume:"Reanudado.",done_keep_off:"Seguir\xE1 apagado hasta que reanudes.",done_not_shade:"Anotado. Una p\xE9rdida as\xED se ignorar\xE1 durante dos semanas.",done_undo_not_shade:"Deshecho. Una p\xE9rdida as\xED vuelve a causar una alerta.",done_relearn:"El panel se est\xE1 aprendiendo de nuevo.",done_reset_overheating:"Restablecido.",done_return_to_string:"Puede volver a su cadena.",not_done:"No ha funcionado. Comprueba la conexi\xF3n con Home Assistant y vuelve a intentarlo.",more:"M\xE1s\u2026",fewer:"Menos",more_names:"{count} m\xE1s",load_failed:"No se puede cargar mientras la instalaci\xF3n no est\xE9 en marcha. Se volver\xE1 a intentar.",calendar:"Calendario",calendar_of:"Calendario de",calendar_label:"Sombra por d\xEDa y hora. Rec\xF3rrela con las flechas.",calendar_help:"El rojo llena la parte de cada hora en que el panel estuvo a la sombra o cortado. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.",no_calendar:"El calendario se llena cuando el panel se haya observado con luz de d\xEDa.",day:"D\xEDa",cost:"Coste",hour_clear:"sin sombra",hour_unwatched:"sin evaluar",hour_shaded:"{minutes} min a la sombra o cortado, con un coste de {cost}",menu:"Men\xFA",tab_overview:"Resumen",tab_panels:"Paneles",ask_wrong:"\xBFHay alg\xFAn problema?",ask_protected:"\xBFTengo protecci\xF3n?",ask_now:"\xBFQu\xE9 hace ahora?",ask_cost:"\xBFCu\xE1nto cost\xF3 la sombra?",skip_panels:"Saltar los paneles",settings:"Ajustes",download:"Descargar lecturas recientes",downloaded:"Adjunta el archivo al informar de una falsa alerta. No contiene direcci\xF3n, posici\xF3n ni contrase\xF1a.",notices:"Avisos en Reparaciones: {count}",show_more:"Mostrar m\xE1s (quedan {count})",others_ok:"Los otros {count} paneles est\xE1n bien.",likewise:"Lo mismo ocurre con {names}.",protection_watching:"No. Los paneles se vigilan, pero nada corta el que est\xE9 a la sombra.",protection_learning:"A\xFAn no del todo. La protecci\xF3n est\xE1 activa y se ha aprendido un {percent} de la instalaci\xF3n. Hasta terminar, no se corta ning\xFAn panel por una suposici\xF3n.",protection_protecting:"S\xED.",protection_paused:"Ahora no. La protecci\xF3n est\xE1 en pausa hasta {time}.",protection_failing:"No, la protecci\xF3n est\xE1 fallando.",protection_unknown:"No. La instalaci\xF3n no est\xE1 en marcha. Comprueba que la fuente est\xE9 encendida y accesible.",protection_strings:"Los m\xF3dulos de una cadena nunca se cortan por sombra. Uno averiado solo se a\xEDsla si tiene una caja de conmutaci\xF3n con su propia automatizaci\xF3n.",cuts_on_high:"Un panel se corta cuando la sombra supone un riesgo alto de punto caliente, y vuelve solo.",cuts_on_any:"Un panel se corta con cualquier sombra, y vuelve solo.",unprotected:"Sin protecci\xF3n: {names}. Elige un interruptor en Paneles.",cause_no_switch:"Ning\xFAn interruptor puede cortar {names}. Elige uno en Paneles.",cause_switch_missing:"El interruptor de {names} ya no existe. Elige otro en Paneles.",cause_switch_unavailable:"El interruptor de {names} no est\xE1 disponible. Revisa su alimentaci\xF3n y conexi\xF3n.",cause_switch_ignores:"El interruptor de {names} no obedece. Comprueba que admita control remoto.",cause_switch_reopens:"El interruptor de {names} se abre solo una y otra vez, y ya no se toca. Averigua qu\xE9 lo abre y act\xEDvalo.",cause_switch_worn:"El interruptor de {names} ha actuado demasiadas veces hoy y queda cerrado hasta ma\xF1ana.",cause_switch_stuck:"El interruptor de {names} indica apagado, pero el panel sigue produciendo. Prueba los interruptores: est\xE1 pegado o es de otro panel.",cause_no_automation:"No hay ninguna automatizaci\xF3n activa que reconecte {names}.",cause_no_data:"No llegan lecturas. Comprueba que la fuente est\xE9 encendida y accesible.",cause_no_judge:"No se pueden detectar sombras porque falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",switch_on:"Activar la protecci\xF3n",switch_on_help:"Una automatizaci\xF3n cortar\xE1 el panel cuya sombra pueda causar un punto caliente, con su rel\xE9 o si no con su cargador, y lo reconectar\xE1. No es un dispositivo de seguridad certificado.",edit_automation:"Ajustar la protecci\xF3n",automation_name:"Proteger la instalaci\xF3n solar {name}",automation_silent:"La automatizaci\xF3n se guard\xF3, pero no se ha iniciado. Comprueba que configuration.yaml tenga la l\xEDnea \xABautomation: !include automations.yaml\xBB.",needs_admin:"Solo un administrador puede cambiarlo.",test_switches:"Probar los interruptores",stop_switch_test:"Detener la prueba",test_not_run:"Los interruptores no se han probado. Con luz de d\xEDa, la prueba corta cada panel un momento para ver que se apaga el correcto.",test_running:"Se est\xE1n probando los interruptores, uno tras otro.",test_passed:"La prueba de interruptores sali\xF3 bien ({time}).",test_failed:"La prueba de interruptores encontr\xF3 un fallo ({time}).",test_incomplete:"La prueba de interruptores no abarc\xF3 todos los paneles ({time}).",result_waiting:"En espera.",result_testing:"En prueba.",result_passed:"Se apag\xF3 solo ese panel, y volvi\xF3.",result_crossed:"Su interruptor cort\xF3 {others} en su lugar. Intercambia los interruptores en Paneles.",result_shared:"Su interruptor cort\xF3 tambi\xE9n {others}.",result_inverted:"Su interruptor funciona al rev\xE9s. Cambia \xABEncendido lo corta\xBB en Paneles.",result_no_effect:"Su interruptor actu\xF3, pero no se apag\xF3 ning\xFAn panel. Revisa el rel\xE9 y su cableado.",result_did_not_move:"Su interruptor no actu\xF3. Comprueba que admita control remoto.",result_not_back:"Se apag\xF3, pero no volvi\xF3. Rev\xEDsalo ahora.",result_interrupted:"La prueba se detuvo antes.",result_skipped_no_switch:"Omitido: sin interruptor.",result_skipped_unavailable:"Omitido: el interruptor no est\xE1 disponible.",result_skipped_overheated:"Omitido: sobrecalentado.",result_skipped_resting:"Omitido: cortado por sombra.",result_skipped_switched_off:"Omitido: desconectado.",result_skipped_low_output:"Omitido: produce demasiado poco. Repite con sol, mientras la bater\xEDa carga.",no_costs:"Los costes solo se cuentan para paneles independientes con el m\xE9todo robusto.",cost_none:"No se detect\xF3 sombra en los \xFAltimos 14 d\xEDas.",cost_total:"{cost} en los \xFAltimos 14 d\xEDas.",cost_of_panel:"{lost} perdidos por sombra y {given_up} cedidos durante los cortes, sobre todo entre {start} y {end}.",table_help:"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los paneles solo se comparan dentro de su grupo.",column_name:"Nombre",column_rated_power:"Potencia en W",column_group:"Grupo",column_relay_entity:"Interruptor",column_relay_inverted:"Encendido lo corta",column_temperature_entity:"Sensor de temperatura",wiring:"Cableado",wired_at:"Cadena {name}, posici\xF3n {place}",own_charger:"Su propio cargador",none:"Ninguno",rows:"Filas mostradas",save:"Guardar",discard:"Descartar cambios",saved:"Guardado.",not_saved:"A\xFAn no se ha guardado nada. Revisa {cells}.",bad_name_empty:"Un panel necesita un nombre.",bad_name_taken:"Otro panel ya tiene este nombre.",bad_too_long:"Usa como m\xE1ximo 100 caracteres.",bad_no_rating:"Escribe los vatios de su etiqueta, de 1 a 100000, sin separador de miles.",bad_wiring:"Esto depende del cableado de la cadena.",bad_entity_missing:"Esta entidad ya no existe.",bad_no_switch:"Esto no sirve como interruptor de un panel.",bad_no_thermometer:"Este sensor no mide temperatura.",bad_panel_gone:"Ese panel se ha eliminado mientras tanto. Guarda de nuevo para los dem\xE1s.",learned_nothing:"A\xFAn sin aprender.",learned_size:"Aprendido: {percent} del panel mediano.",learned_watts:"Aprendido: unos {watts}.",learned_other_watts:"Se comporta como uno de {watts}. Revisa su etiqueta y l\xEDmpialo.",learned_no_panel:"No es un panel solar: produce de noche.",learned_alone:"Solo en su grupo, no se puede evaluar.",learned_level:"Aprendido: orientado como su grupo.",learned_lean:"Aprendido: inclinado {degrees}\xB0 respecto a su grupo, hacia {side}.",learned_other_face:"Indicaste que todos miran hacia el mismo lado.",all_learning:"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los paneles. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",no_switches:"Ning\xFAn panel tiene interruptor. Si los tuyos tienen rel\xE9s, el\xEDgelos en Paneles y activa despu\xE9s aqu\xED la protecci\xF3n.",some_paused:"Est\xE1 en pausa para {names}.",protection_doubtful:"No es seguro: la protecci\xF3n est\xE1 activa, pero la \xFAltima prueba de interruptores encontr\xF3 un fallo. Corr\xEDgelo y repite la prueba.",protection_partly:"En parte."}});var wn,Ps,wt,bn,vn,x,L=p(()=>{"use strict";mn();gn();_n();wn={de:fn,en:Ie,es:yn},Ps={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},wt=4,bn=864e5,vn=new Map,x=class{constructor(e){this.hass=e;this.language=e?.locale.language??"en"}say(e,t={}){return(wn[this.spoken]??Ie)[e].replace(/\{(\w+)\}/g,(s,a)=>t[a]??"")}sayFor(e,t,n={}){let s=`${e}_${String(t)}`;return s in Ie?this.say(s,n):String(t)}list(e){return new Intl.ListFormat(this.spoken).format(e)}names(e){let t=e.slice(0,e.length>wt?wt-1:wt),n=e.length-t.length;return this.list(n?[...t,this.say("more_names",{count:this.number(n)})]:t)}energy(e,t){return t!=="W"?this.amount(e,"Ah"):e<1e3?`${this.number(e)}\xA0Wh`:this.amount(e/1e3,"kWh")}moment(e){return typeof e=="string"?this.time(Date.parse(e)):""}date(e){return new Date(e).toLocaleDateString(this.language,{day:"numeric",month:"short",timeZone:this.zone})}number(e,t=0){let n=this.hass?.locale.number_format??"language",s=[n,this.language,t].join(),a=vn.get(s)??new Intl.NumberFormat(n==="system"?void 0:Ps[n]??this.language,{minimumFractionDigits:t,maximumFractionDigits:t,useGrouping:n!=="none"});return vn.set(s,a),a.format(e)}amount(e,t){return e===void 0?"\u2013":`${this.number(e,t==="W"||t==="%"?0:1)}\xA0${t}`}time(e,t=Math.abs(Date.now()-e)>.75*bn){let n=this.hass?.locale.time_format,s=t&&Math.abs(Date.now()-e)>6*bn,a=n==="12"?"h12":n==="24"?"h23":void 0;return new Date(e).toLocaleString(n==="system"?void 0:this.language,{...s?{day:"numeric",month:"short"}:{weekday:t?"short":void 0},hour:"numeric",minute:"2-digit",hourCycle:a,timeZone:this.zone})}weekday(e){return new Date(e).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(e){let t=new Date(e).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${t.replace(" ","T")}Z`)-Math.floor(e/1e3)*1e3}get spoken(){let[e=""]=this.language.split("-");return e in wn?e:"en"}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}}});function ke(r,e,t){if(e!==void 0&&!t.includes(e))throw new Error(`${r} must be one of: ${t.join(", ")}`)}var We,q,oe=p(()=>{"use strict";M();W();L();We={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},q=class extends ${constructor(){super(...arguments);this.config={};this.shown=[]}get hass(){return this.latest}set hass(t){this.latest=t;let n=t?[t.locale,t.user,t.config.time_zone,...this.dependencies(t)]:[];(n.length!==this.shown.length||n.some((s,a)=>s!==this.shown[a]))&&(this.shown=n,this.requestUpdate())}setConfig(t){this.config=t,this.hass=this.latest}get words(){return new x(this.latest)}};f([v()],q.prototype,"config",2)});function Rs(r){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${r} /></svg>`}function ie(r){return Rs(Ts[r])}var xn,Ts,qe=p(()=>{"use strict";M();xn="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",Ts={ok:"M5 13l4 4L19 7",learning:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",unjudged:"M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18zM8 12h8",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:xn,bypassed:`${xn}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"}});function H(r,e){return r.devices[e]?.name_by_user??r.devices[e]?.name??""}function $n(r){let e=Sn.get(r.entities);if(e?.devices===r.devices)return e;let t={};for(let[a,o]of Object.entries(r.entities))o?.platform==="pv_pfd"&&o.device_id&&o.translation_key&&((t[o.device_id]??={})[o.translation_key]=a);let n=Object.entries(t).filter(([a,o])=>o.status&&r.devices[a]).map(([a,o])=>({id:a,entities:o,name:H(r,a),array:r.devices[a]?.via_device_id??""})).sort((a,o)=>a.name.localeCompare(o.name,void 0,{numeric:!0})),s={devices:r.devices,byDevice:t,panels:n};return Sn.set(r.entities,s),s}function z(r){return $n(r).panels}function zs(r,e,t){return r.states[$n(r).byDevice[e]?.[t]??""]}function Ae(r){return[...new Set(z(r).map(t=>t.array))].sort((t,n)=>H(r,t).localeCompare(H(r,n)))}function Q(r,e=Ae(r)[0]){return z(r).filter(t=>t.array===e)}function N(r,e,t){return r.states[e.entities[t]??""]}function le(r){return r.entities.isolate?"voltage":r.entities.power?"power":"current"}function Os(r){return{power:"W",current:"A",voltage:"V"}[le(r)]}function bt(r){let e=r?.attributes.unit_of_measurement;return typeof e=="string"&&e.length===2?Hs[e.charAt(0)]??1:1}function Be(r,e=1){let t=parseFloat(r??"");return Number.isFinite(t)?t*e:void 0}function Ds(r,e=0){return r==="learning"?"learning":e>=10?"checking":r?"unjudged":"ok"}function kn(r,e){return Be(String(zs(r,e,"protection")?.attributes.learned))}function Ee(r,e){let t=o=>{let i=N(r,e,o);return Be(i?.state,bt(i))},n=N(r,e,"status"),s=Cs.find(o=>o===n?.state)??"no_data",a=t("relative_deviation");return{...e,status:s==="ok"?Ds(n?.attributes.reason,a):s,output:t(le(e)),unit:Os(e),deviation:t("deviation"),shortfall:a,voltage:t("voltage"),learned:kn(r,e.array),facts:n?.attributes??{},alert:N(r,e,"shading")?.attributes??{}}}function vt(r,e){let t=N(r,e,"status")?.attributes??{};return typeof t.relay=="string"?{entityId:t.relay,inverted:t.relay_inverted===!0}:e.entities.charger?{entityId:e.entities.charger,inverted:!1}:void 0}function Fe(r,e){let t=["status","shading",le(e),"deviation","relative_deviation","voltage"],n=r.states[vt(r,e)?.entityId??""];return[e.id,e.name,n,kn(r,e.array),...t.map(s=>N(r,e,s))]}var Cs,Hs,Sn,B=p(()=>{"use strict";Cs=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"],Hs={m:.001,k:1e3,M:1e6},Sn=new WeakMap});var A,Ve,F=p(()=>{"use strict";M();A=w`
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
`,Ve=w`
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
`});function Ls(r,e){let t=Math.min(Math.max(e,0),1)*(r.length-1),n=Math.min(Math.floor(t),r.length-2);return`color-mix(in srgb, ${r[n]}, ${r[n+1]} ${Math.round(100*(t-n))}%)`}function En(r,e){let t=a=>({deviation:a.shortfall,power:a.output,voltage:a.voltage})[r],n=r==="deviation"?30:Math.max(0,...e.map(a=>t(a)??0)),s=r==="deviation"?4:0;return{top:n,unit:{deviation:"%",power:e[0]?.unit??"W",voltage:"V"}[r],gradient:`linear-gradient(to right, ${An[r].join()})`,colour(a){let o=t(a);return o===void 0?void 0:Ls(An[r],n?(o-s)/(n-s):0)}}}var Ke,An,xt=p(()=>{"use strict";Ke=["deviation","power","voltage"],An={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]}});function Ge(r){return r.landscape?[3,2]:[2,3]}function Me(r){let{x:e,y:t}=r??{};return[e,t].every(n=>Number.isInteger(n)&&n>=0&&n<=100)}function St(r,e){let[t,n]=Ge(r);return e.every(s=>{let[a,o]=Ge(s);return r.x>=s.x+a||s.x>=r.x+t||r.y>=s.y+o||s.y>=r.y+n})}function Pe(r){let e=Object.values(r),t=n=>Math.max(0,...e.map(s=>(n?s.y:s.x)+Ge(s)[n]));return[t(0),t(1)]}function Te(r,e){let t={};for(let a of r){let o=e[a];o&&St(o,Object.values(t))&&(t[a]=o)}let[,n]=Pe(t),s=Math.max(4,Math.ceil(Math.sqrt(r.length)));return r.filter(a=>!t[a]).forEach((a,o)=>t[a]={x:2*(o%s),y:n+3*Math.floor(o/s)}),t}function Ye(r){let[e,t]=Ge(r);return`${r.y+1} / ${r.x+1} / span ${t} / span ${e}`}var Ze=p(()=>{"use strict"});function Mn(r,e){let t=Ns.map(a=>({status:a,names:r.filter(o=>o.status===a).map(o=>o.name)})).filter(({names:a})=>a.length),[n]=t;if(!n)return{status:"ok",text:e.say("all_ok")};if(n.names.length===r.length){let{status:a}=n;if(a==="no_data"||a==="limited"||a==="low_light")return{status:a,text:e.say(`all_${a}`)}}let s=t.map(({status:a,names:o})=>{let i=e.say("panel_count",{count:e.number(o.length)});return`${e.say(a)}: ${o.length>3?i:o.join(", ")}`});return{status:n.status,text:s.join(" \xB7 ")}}var Ns,Pn=p(()=>{"use strict";Ns=["overheating","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","learning","unjudged","limited","low_light"]});function js(r,e){if(e===void 0)return"\xA0";let t=Math.round(e);return(t>0?"\u2212":t<0?"+":"\xB1")+r.amount(Math.abs(t),"%")}function Tn(r,e,t,n){let s=D({"--colour":t.colour,gridArea:t.area});return u`<button class="tile ${r.status}" style=${s} aria-haspopup="dialog" @click=${n}>
    <span class="name">${r.name}</span>
    <span class="output">${e.amount(r.output,r.unit)}</span>
    <span>${js(e,r.shortfall)}</span>
    <span class="status">${ie(r.status)} ${e.say(r.status)}</span>
  </button>`}var Rn,Cn=p(()=>{"use strict";M();$e();qe();Rn=w`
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
`});var de,Hn=p(()=>{"use strict";M();W();$e();oe();qe();B();F();xt();Ze();Pn();Cn();de=class extends q{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(e){if(ke("color_by",e.color_by,Ke),!Object.values(e.layout??{}).every(Me))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(e)}getCardSize(){return 2+2*Math.ceil((this.hass?Q(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}dependencies(e){let t=Q(e,this.config.array);return[H(e,t[0]?.array??""),...t.flatMap(n=>Fe(e,n))]}render(){let{hass:e,words:t,config:n}=this,s=e?Q(e,n.array).map(d=>Ee(e,d)):[],[a]=s;if(!e||!a)return u`<div class="card">${t.say(n.array?"array_gone":"no_array")}</div>`;let o=s.flatMap(d=>d.unit===a.unit?d.output??[]:[]),i=o.length?o.reduce((d,c)=>d+c):void 0,l=Mn(s,t);return u`<section class="card">
      <header>
        <h2>${n.title??H(e,a.array)}</h2>
        <span class="total">${a.unit==="V"?"":t.amount(i,a.unit)}</span>
      </header>
      <p class="verdict" role="status">${ie(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(s)} ${this.renderDetail()}
    </section>`}renderTiles(e){let{words:t,config:n}=this,s=n.color_by??"deviation",a=En(s,e),o=e.map(({id:g})=>g),i=n.layout&&Te(o,n.layout),[l,d]=Pe(i??{}),c=({id:g,facts:T})=>i?.[g]?i[g].y*1e3+i[g].x:Number(T.position??0),h=[...e].sort((g,T)=>c(g)-c(T)),m=g=>g.unit==="V"&&!i?String(g.facts.group):"",y=[...new Set(h.map(m))].map(g=>{let T=h.filter(P=>m(P)===g).map(P=>{let _=i?.[P.id],C={colour:a.colour(P),area:_&&Ye(_)};return Tn(P,t,C,()=>this.open(P))});return u`${g?u`<h3>${t.say("string",{name:g})}</h3>`:""}
        <div
          class=${i?"placed":"automatic"}
          style=${D({"--columns":l,"--rows":d})}
        >
          ${T}
        </div>`});return u`<div class="deck">${y}</div>
      <div class="legend" aria-hidden="true">
        ${t.say(`by_${s}`)}: ${t.number(0)}
        <span class="ramp" style=${D({background:a.gradient})}></span>
        ${t.amount(a.top,a.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let e=({target:t})=>t instanceof HTMLDialogElement&&t.close();return u`<dialog
      aria-label=${this.detail.name}
      @close=${()=>this.detail=void 0}
      @click=${e}
    >
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(e){let t=document.createElement("pv-pfd-panel-card");t.setConfig({panel:e.id}),this.detail={card:t,name:e.name}}updated(){let e=this.renderRoot.querySelector("dialog");e&&!e.open&&this.isConnected&&e.showModal()}};de.styles=[A,Ve,Rn,w`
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
    `],f([v()],de.prototype,"detail",2)});var te,$t=p(()=>{"use strict";M();oe();B();F();te=class extends q{dependencies(e){return[z(e)]}render(){return this.hass&&this.fields(this.hass)}change(e){let t=Object.entries({...this.config,...e}).filter(([,s])=>s!==void 0),n=Object.fromEntries(t);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}selectField(e,t,n,s,a){let o=({target:i})=>a(t.find(l=>`${l}`===i.value));return u`<label>
      ${this.words.say(e)}
      <select @change=${o}>
        ${t.some(i=>i===s)?"":u`<option selected disabled></option>`}
        ${t.map(i=>u`<option value=${i} .selected=${i===s}>${n(i)}</option>`)}
      </select>
    </label>`}titleField(){let e=({target:t})=>this.change({title:t.value||void 0});return u`<label>
      ${this.words.say("title")} <input .value=${this.config.title??""} @input=${e} />
    </label>`}};te.styles=[A,w`
      label {
        display: grid;
        gap: 4px;
        margin-bottom: 14px;
      }
    `]});var Qe,zn=p(()=>{"use strict";M();$t();B();xt();Ze();Qe=class extends te{fields(e){let{words:t,config:n}=this,s=Ae(e),a=Q(e,n.array),o=a.map(({id:i})=>i);return[this.selectField("array",s,i=>H(e,i),n.array??s[0],i=>this.change({array:i,layout:void 0})),this.titleField(),this.selectField("colour_by",Ke,i=>t.say(`by_${i}`),n.color_by??"deviation",i=>this.change({color_by:i})),this.selectField("layout",["automatic","own"],i=>t.say(`layout_${i}`),n.layout?"own":"automatic",i=>this.change({array:a[0]?.array,layout:i==="own"?Te(o,{}):void 0})),n.layout&&u`<pv-pfd-layout-editor
          .panels=${a}
          .layout=${Te(o,n.layout)}
          .words=${t}
          @layout-changed=${i=>this.change({layout:i.detail})}
        ></pv-pfd-layout-editor>`]}}});var ce,On,j,Dn=p(()=>{"use strict";M();W();$e();oe();L();F();Ze();ce=26,On=4,j=class extends ${constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new x}render(){let[t,n]=Pe(this.layout),s=D({"--columns":Math.max(t+On,12),"--rows":n+On});return u`<div class="scroller">
        <div class="board" style=${s}>${this.panels.map(a=>this.renderPanel(a))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:t,name:n}){let s=t===this.chosen?this.drag?.to:void 0,a=s??this.layout[t]??{x:0,y:0},o={name:n,column:`${a.x+1}`,row:`${a.y+1}`};return u`<button
      class="panel ${s&&!this.fits(s)?"blocked":""}"
      style=${D({gridArea:Ye(a)})}
      aria-label=${this.words.say("layout_place",o)}
      aria-pressed=${t===this.chosen}
      @focus=${()=>this.chosen=t}
      @pointerdown=${i=>this.grab(i,t,a)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${n}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(t,n,s){t.currentTarget.setPointerCapture(t.pointerId),this.chosen=n,this.drag={fromX:t.clientX,fromY:t.clientY,to:s}}move(t){let{drag:n,place:s}=this;if(!n||!s)return;let a=Math.max(s.x+Math.round((t.clientX-n.fromX)/ce),0),o=Math.max(s.y+Math.round((t.clientY-n.fromY)/ce),0);this.drag={...n,to:{...s,x:a,y:o}}}drop(){let t=this.drag?.to;this.drag=void 0,t&&t!==this.place&&this.fits(t)&&this.put(t)}step(t){let n=We[t.key];if(n&&this.place)this.slide({...this.place,x:this.place.x+n[0],y:this.place.y+n[1]},n);else if(t.key.toLowerCase()==="r")this.turn();else return;t.preventDefault(),t.stopPropagation()}turn(){if(!this.place)return;let{x:t,y:n,landscape:s}=this.place;this.slide(s?{x:t,y:n}:{x:t,y:n,landscape:!0},[0,1])}slide(t,[n,s]){let a=t;for(;Me(a)&&!this.fits(a);)a={...a,x:a.x+n,y:a.y+s};this.fits(a)&&this.put(a)}fits(t){let n=Object.entries(this.layout).flatMap(([s,a])=>s===this.chosen?[]:a);return Me(t)&&St(t,n)}put(t){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:t}}))}};j.styles=[A,w`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${ce}px) / repeat(var(--columns), ${ce}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${ce}px ${ce}px;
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
    `],f([b({attribute:!1})],j.prototype,"panels",2),f([b({attribute:!1})],j.prototype,"layout",2),f([b({attribute:!1})],j.prototype,"words",2),f([v()],j.prototype,"chosen",2),f([v()],j.prototype,"drag",2)});function Re(r,e,t){let[n,s]=e.split(".");return r.callWS({type:"call_service",domain:n,service:s,service_data:t})}async function Is(r,e){let{translation_domain:t,translation_key:n}=e,s=t&&await r.loadBackendTranslation("exceptions",t).catch(()=>{});return s&&s(`component.${t}.exceptions.${n}.message`,e.translation_placeholders)||(e.message??e.body?.message??new x(r).say("not_done"))}var ue,kt=p(()=>{"use strict";M();L();ue=class{constructor(e){this.host=e;this.busy=!1;this.outcome="";this.failed=!1}async run(e,t=""){let{hass:n}=this.host;if(!(!n||this.busy)){this.show(!0,"",!1);try{await e(n),this.show(!1,t,!1)}catch(s){this.show(!1,await Is(n,s),!0)}await this.host.updateComplete,this.outcome&&this.host.renderRoot.querySelector(".outcome")?.focus()}}forget(){this.show(this.busy,"",!1)}show(e,t,n){Object.assign(this,{busy:e,outcome:t,failed:n}),this.host.requestUpdate()}render(){return this.outcome&&u`<p class="outcome ${this.failed?"failed":""}" role="alert" tabindex="-1">${this.outcome}</p>`}}});function qs(r){let{status:e,facts:t,alert:n,entities:s}=r;if(e==="overheating")return[["reset_overheating"],[]];if(r.unit==="V")return[t.reason==="isolated"?["return_to_string"]:[],[]];let a=t.protection==="kept_off"||!!t.paused_until,o=!!n.since&&!a,i=s.next_shade!==void 0,l=(d,c)=>d?[c]:[];return[[...l(o&&t.reason==="resting","retest"),...l(o,"pause"),...l(o&&i&&n.loss!=="step"&&n.loss!=="total","not_shade"),...l(a,"resume"),...l(t.not_shade_at,"undo_not_shade")],[...l(!o&&!a,"pause"),...l(t.switch&&t.protection!=="kept_off","keep_off"),...l(i,"relearn")]]}var Ws,V,Ln=p(()=>{"use strict";M();W();kt();L();F();Ws=["reset_overheating","return_to_string"];V=class extends ${constructor(){super(...arguments);this.showsAll=!1;this.asksFirst=!1;this.errand=new ue(this)}give(t,n,s){if(this.asksFirst=t==="relearn"&&!this.asksFirst,this.asksFirst)return;let a=o=>Ws.some(i=>i===t)?Re(o,"button.press",{entity_id:n.entities[t]}):Re(o,`pv_pfd.${t}`,{device_id:n.id});this.errand.run(a,s.say(`done_${t}`))}render(){let{hass:t,panel:n}=this;if(!n||!t?.user?.is_admin)return"";let s=new x(t),[a,o]=qs(n),i=d=>u`<button class="plain" @click=${()=>this.give(d,n,s)}>
        ${s.say(d==="relearn"&&this.asksFirst?"relearn_sure":`answer_${d}`)}
      </button>`,l=u`<button
      class="plain"
      aria-expanded=${this.showsAll}
      @click=${()=>[this.showsAll,this.asksFirst]=[!this.showsAll,!1]}
    >
      ${s.say(this.showsAll?"fewer":"more")}
    </button>`;return u`<div class="buttons" role="group" aria-label=${s.say("answers",{name:n.name})}>
        ${a.map(i)} ${o.length?l:""} ${this.showsAll?o.map(i):""}
      </div>
      ${this.asksFirst?u`<p class="note" role="alert">${s.say("relearn_warning")}</p>`:""}
      ${this.errand.render()}`}};V.styles=[A,w`
      .buttons:has(button) {
        margin-top: 10px;
      }
    `],f([b({attribute:!1})],V.prototype,"hass",2),f([b({attribute:!1})],V.prototype,"panel",2),f([v()],V.prototype,"showsAll",2),f([v()],V.prototype,"asksFirst",2)});var he,At=p(()=>{"use strict";he=class{constructor(e,t,n=()=>!0){this.host=e;this.message=t;this.isWhole=n;this.failed=!1;this.asked="";e.addController(this)}hostConnected(){this.asked&&this.load()}hostDisconnected(){window.clearTimeout(this.timer)}hostUpdate(){this.host.hass&&JSON.stringify(this.message()??null)!==this.asked&&([this.value,this.failed]=[void 0,!1],this.load())}async load(){let e=this.message(),t=this.asked=JSON.stringify(e??null);if(!e)return;let n=await this.host.hass?.callWS(e).catch(()=>{});t!==this.asked||!this.host.isConnected||([this.value,this.failed]=[n??this.value,!n],window.clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.load()},n&&this.isWhole(n)?3e5:5e3),this.host.requestUpdate())}}});function Nn(r,e,t){return r.callWS({type:"history/history_during_period",start_time:new Date(t).toISOString(),entity_ids:e,minimal_response:!0,no_attributes:!0})}function Fs(r,e,t,n){return t>=n?Promise.resolve({}):r.callWS({type:"recorder/statistics_during_period",start_time:new Date(t).toISOString(),end_time:new Date(n).toISOString(),statistic_ids:e,period:"5minute",types:["mean"]})}async function jn(r,e,t){let n=Date.now(),s=n-Math.min(t,Bs),a=[le(e),"deviation"].flatMap(h=>e.entities[h]??[]),o=e.entities.status??"",[i,l,d]=await Promise.all([Nn(r,a,s),Fs(r,a,n-t,s),Nn(r,[o],n-t)]),c=h=>{let m=e.entities[h]??"",y=bt(N(r,e,h));return(l[m]??[]).flatMap(({start:T,end:P,mean:_})=>[[T,typeof _=="number"?_*y:void 0],[Math.min(P,s),void 0]]).concat((i[m]??[]).map(({s:T,lu:P})=>[P*1e3,Be(T,y)]))};return{output:c(le(e)),deviation:c("deviation"),status:(d[o]??[]).map(({s:h,lu:m})=>[m*1e3,h])}}function Et(r,e,t,n){let s=r[r.length-1];for((!s||s[1]!==t)&&r.push([Math.max(e,s?.[0]??e),t]);(r[1]?.[0]??e)<e-n;)r.shift()}function Un(r,e,t,n){Et(r.output,t,e.output,n),Et(r.deviation,t,e.deviation,n),Et(r.status,t,e.status,n)}function Mt(r,e,t,n){let s=(t-e)/n,a=Array.from({length:n},()=>({sum:0,weight:0}));return r.forEach(([o,i],l)=>{let d=r[l+1]?.[0]??t;if(i!==void 0)for(let c=Math.max(Math.floor((o-e)/s),0);e+c*s<d;c++){let h=a[c];if(!h)break;let m=Math.min(d,e+(c+1)*s)-Math.max(o,e+c*s);h.sum+=i*m,h.weight+=m}}),a.map(({sum:o,weight:i})=>i>0?o/i:void 0)}var k,Bs,pe=p(()=>{"use strict";B();k=36e5,Bs=24*k});function Ks({start:r,hours:e},t){let n=new Map;return e.forEach(([s,a,o,i],l)=>{if(!s&&!n.size)return;let d=1e3*r+l*k,c=Math.floor((d+t.zoneOffset(d))/k),h=n.get(Math.floor(c/24))??[],m=h[c%24]??={time:d,watched:0,shaded:0,cost:0};m.watched+=s,m.shaded+=a,m.cost+=o+i,n.set(Math.floor(c/24),h)}),[...n.values()].reverse()}var Vs,K,In=p(()=>{"use strict";M();W();$e();oe();At();L();F();pe();Vs=3;K=class extends ${constructor(){super(...arguments);this.panel="";this.unit="W";this.hours=new he(this,()=>({type:"pv_pfd/calendar",device_id:this.panel}))}render(){let t=new x(this.hass),{value:n,failed:s}=this.hours;if(!n)return u`<p class="note">${t.say(s?"load_failed":"loading")}</p>`;this.sorted?.from!==n&&(this.sorted={from:n,days:Ks(n,t)});let{days:a}=this.sorted,o=[...Array(24).keys()].filter(y=>a.some(g=>g[y]?.watched)),[i,l]=[o[0],o[o.length-1]];if(i===void 0||l===void 0)return u`<p class="note">${t.say("no_calendar")}</p>`;let d=[...Array(24).keys()].slice(i,l+1),c=y=>u`<th scope="col"><span class=${y%Vs?"unseen":"hour"}>${y}</span></th>`,h=y=>{let g=We[y.key];if(!g)return;y.preventDefault();let[T,P]=this.chosen??[-g[1],i-g[0]];this.chosen=[Math.min(Math.max(T+g[1],0),a.length-1),Math.min(Math.max(P+g[0],i),l)]},m=this.chosen&&a[this.chosen[0]]?.[this.chosen[1]];return u`<table tabindex="0" aria-label=${t.say("calendar_label")} @keydown=${h}>
        <tr>
          <th scope="col" class="day"><span class="unseen">${t.say("day")}</span></th>
          ${d.map(c)}
          <th scope="col" class="cost">${t.say("cost")}</th>
        </tr>
        ${a.map((y,g)=>this.renderDay(y,g,d,t))}
      </table>
      <p class="note" role="status">
        ${m?`${t.date(m.time)}, ${t.time(m.time,!1)}: ${this.describe(m,t)}`:t.say("calendar_help")}
      </p>`}describe(t,n){if(!t.shaded)return n.say(t.watched?"hour_clear":"hour_unwatched");let s=n.number(Math.ceil(t.shaded));return n.say("hour_shaded",{minutes:s,cost:n.energy(t.cost,this.unit)})}renderDay(t,n,s,a){let o=t.reduce((l,d)=>l+(d?.cost??0),0),i=s.map(l=>{let d=t[l],c=d?d.shaded?"shaded":d.watched?"clear":"unwatched":"",h=()=>this.chosen=[n,l];return u`<td
        class="${c} ${this.chosen?.[0]===n&&this.chosen[1]===l?"chosen":""}"
        style=${D({"--share":`${Math.min(Math.max((d?.shaded??0)/.6,15),100)}%`})}
        @pointerenter=${h}
        @click=${h}
      >
        <span class="unseen">${d?this.describe(d,a):""}</span>
      </td>`});return u`<tr>
      <th scope="row">${a.date(t.find(Boolean)?.time??0)}</th>
      ${i}
      <td class="cost">${o?a.energy(o,this.unit):"\u2013"}</td>
    </tr>`}};K.styles=[A,w`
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
    `],f([b({attribute:!1})],K.prototype,"hass",2),f([b()],K.prototype,"panel",2),f([b()],K.prototype,"unit",2),f([v()],K.prototype,"chosen",2)});function qn(r,e){let t=Date.parse(r?.state??""),{end:n,loss:s}=r?.attributes??{};return Number.isNaN(t)||typeof n!="string"||typeof s!="number"?"":e.say("shade_expected",{start:e.time(t),end:e.time(Date.parse(n),!1),percent:e.amount(s,"%")})}function Zs({learned:r=100},e){let t=r<100?"learning_progress":"learning_new_light";return e.say(t,{percent:e.amount(r,"%")})}function Wn({name:r,facts:e,alert:t,shortfall:n},s){let a=typeof t.shortfall=="number"?t.shortfall:n;if(a===void 0)return s.say("alert_on",{name:r});let o=[...e.compared_with??[]].sort(),i=o.length&&o.length===e.compared_with_count;return s.say("below_since",{name:r,percent:s.amount(a,"%"),peers:i?s.list(o):s.say("neighbours"),time:s.moment(t.since??e.since)})}function Qs(r,e){let{name:t,status:n,facts:s,alert:a}=r,o=(l,d={})=>e.say(l,{name:t,time:e.moment(s.since),...d});if(n==="overheating")return[o("why_overheating")];if(s.protection==="kept_off")return[o("why_kept_off")];if(s.protection==="testing")return[o("why_testing")];if(n==="ground_fault"||n==="short_circuit"||n==="open_wire")return[o("why_fault",{fault:e.say(n)})];if(s.reason==="resting"){let l=a.next_test?"next_test":"why_resting";return[Wn(r,e),o(l,{time:e.moment(a.next_test)})]}if(n==="bypassed"||n==="shaded"){let l={low:"risk_low",high:"risk_high"}[String(a.risk)],d=n==="bypassed"?"diode":l,c=r.unit==="V"?"move_shadow":Ys[String(s.protection)];return[Wn(r,e),d&&o(d),c&&o(c)]}if(s.protection==="switched_off"&&!r.output)return[o("why_switched_off")];if(s.reason==="learning")return[o("why_learning"),Zs(r,e)];let i=Gs[String(s.reason)];return i?[o(i)]:n==="no_data"||n==="no_output"||n==="weak"?[o(`why_${n}`)]:[o(n==="checking"?"watching":"keeps_up",{percent:e.amount(r.shortfall,"%")})]}function Bn(r,e){let{paused_until:t,not_shade_at:n}=r.facts;return[...Qs(r,e),t&&e.say("paused_until",{time:e.moment(t)}),n&&e.say("excused",{time:e.moment(n)})].filter(Boolean).join(" ")}var Gs,Ys,Fn=p(()=>{"use strict";Gs={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown",not_a_panel:"why_not_a_panel",no_judge:"why_no_judge"},Ys={none:"left_no_switch",watching:"left_watching",low_risk:"left_low_risk",battery_low:"left_battery_low",learning:"left_learning",worn:"left_worn",other_automation:"left_to_other",cut_off:"being_cut_off"}});var Je,Xe,Js,Xs,G,Pt=p(()=>{"use strict";M();W();oe();kt();qe();B();F();pe();Fn();Je=[1,24,168],Xe=["history","sky","calendar"],Js=["switch","input_boolean","light"],Xs=5*6e4,G=class extends q{constructor(){super(...arguments);this.recorderFailed=!1;this.errand=new ue(this);this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(t){return{panel:z(t)[0]?.id}}setConfig(t){ke("hours",t.hours,Je),ke("view",t.view,Xe),this.chosenHours=this.chosenView=void 0,super.setConfig(t)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(t){return z(t).find(({id:n})=>n===(this.config.panel??n))}dependencies(t){let n=this.find(t);return n?[...Fe(t,n),N(t,n,"next_shade")]:[]}willUpdate(){let{hass:t}=this,n=t&&this.find(t);if(!t||!n)return;let s=JSON.stringify([n.entities,this.hours]);s!==this.loaded&&(this.history=void 0),(s!==this.loaded||Date.now()-this.drawnAt>Xs)&&this.load(t,n,s),this.drawnAt=Date.now(),this.history&&Un(this.history,Ee(t,n),this.drawnAt,this.hours*k)}async load(t,n,s){this.loaded=s;let a=await jn(t,n,this.hours*k).catch(()=>{});s===this.loaded&&(this.recorderFailed=!a,this.history=a??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:t,words:n,config:s}=this,a=t&&this.find(t);if(!t||!a)return u`<div class="card">${n.say(s.panel?"panel_gone":"no_array")}</div>`;let o=Ee(t,a),i=o.entities.next_shade!==void 0,l=(i?this.chosenView??s.view:void 0)??"history",d=qn(N(t,o,"next_shade"),n),c=Je.map(m=>u`<button
          class="plain"
          aria-pressed=${l==="history"&&m===this.hours}
          @click=${()=>[this.chosenHours,this.chosenView]=[m,"history"]}
        >
          ${n.say(`hours_${m}`)}
        </button>`),h=(i?Xe.slice(1):[]).map(m=>u`<button class="plain" aria-pressed=${m===l} @click=${()=>this.chosenView=m}>
          ${n.say(m)}
        </button>`);return u`<section class="card">
      <header>
        <h2>${s.title??o.name}</h2>
        <span class="total">${n.amount(o.output,o.unit)}</span>
      </header>
      <p class="verdict">${ie(o.status)}<span>${Bn(o,n)}</span></p>
      ${this.renderView(t,o,l)}
      <footer>
        <div role="group" aria-label=${n.say("period")}>${c}${h}</div>
        ${this.renderSwitch(t,o)}
      </footer>
      ${d?u`<p class="note">${d}</p>`:""}
      ${this.recorderFailed&&l==="history"?u`<p class="note">${n.say("history_failed")}</p>`:""}
      ${this.errand.render()}
      <pv-pfd-answers .hass=${t} .panel=${o}></pv-pfd-answers>
    </section>`}renderView(t,n,s){return s==="sky"?u`<pv-pfd-sky .hass=${t} .panel=${n.id}></pv-pfd-sky>`:s==="calendar"?u`<pv-pfd-calendar .hass=${t} .panel=${n.id} .unit=${n.unit}></pv-pfd-calendar>`:this.history?u`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours*k}
      .unit=${n.unit}
      .words=${this.words}
    ></pv-pfd-chart>`:u`<div class="loading">${this.words.say("loading")}</div>`}renderSwitch(t,n){let s=vt(t,n);if(!s)return"";let a=t.states[s.entityId]?.state,o=a==="on"||a==="off",i=o&&a==="on"!==s.inverted,l=s.entityId.split(".")[0]??"",d=`${l}.turn_${a==="on"?"off":"on"}`,c=()=>this.errand.run(m=>Re(m,d,{entity_id:s.entityId})),h=!Js.includes(l)||t.states[s.entityId]?.attributes.read_only;return u`<label>
      <span aria-hidden="true"
        >${this.words.say(o?i?"connected":"cut_off":"switch_unknown")}</span
      >
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:n.name})}
        aria-checked=${i}
        ?disabled=${!o||!!h}
        @click=${c}
      ></button>
    </label>`}};G.styles=[A,Ve,w`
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
    `],f([v()],G.prototype,"chosenHours",2),f([v()],G.prototype,"chosenView",2),f([v()],G.prototype,"history",2),f([v()],G.prototype,"recorderFailed",2)});function Vn(r,e,t,n){let s=Mt(r.deviation,e,t,n);return Mt(r.output,e,t,n).map((a,o)=>{let i=s[o],l=a===void 0||i===void 0?void 0:Math.max(a+i,0);return{time:e+(o+.5)*(t-e)/n,actual:a,expected:l}})}function Kn(r,e,t){return r.status.flatMap(([n,s],a)=>{let o=er[s??""],i=r.status[a+1]?.[0]??t;return o&&i>e?{kind:o,from:Math.max(n,e),to:i}:[]})}function Tt(r,e){let t=[[]];for(let n of r)n[e]===void 0?t.push([]):t[t.length-1]?.push(n);return t.filter(n=>n.length)}function Gn(r){let e=10**Math.floor(Math.log10(r/4)),t=e*([1,2,5].find(n=>n*e*4>=r)??10);return Array.from({length:Math.ceil(r/t)+1},(n,s)=>s*t)}function Yn(r,e,t,n){let s=tr.find(o=>(e-r)/o<=t)??96*k,a=Math.ceil((r+n)/s)*s-n;return Array.from({length:Math.floor((e-a)/s)+1},(o,i)=>a+i*s)}var er,tr,Zn=p(()=>{"use strict";pe();er={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},tr=[1/6,1/4,1/2,1,3,6,12,24,48].map(r=>r*k)});var Ce,Y,et,tt,nr,Qn,sr,R,Jn=p(()=>{"use strict";M();W();L();F();pe();Zn();Ce=170,[Y,et,tt,nr]=[38,4,8,20],Qn=60,sr={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},R=class extends ${constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=k;this.unit="W";this.words=new x;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-Y-et)/2),10)}x(t){return Y+(1-(this.end-t)/this.span)*(this.width-Y-et)}render(){let{words:t,end:n,count:s}=this,a=Vn(this.history,n-this.span,n,s);if(a.filter(({actual:d})=>d!==void 0).length<2)return u`<div class="empty">${t.say("no_history")}</div>`;let o=Kn(this.history,n-this.span,n),i=a[this.cursor??-1],l=this.describe(i??a[s-1],o);return u`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${t.say("chart")}
        aria-valuemin="0"
        aria-valuemax=${s-1}
        aria-valuenow=${this.cursor??s-1}
        aria-valuetext=${l}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${d=>d.pointerType==="mouse"&&(this.cursor=void 0)}
        @blur=${()=>this.cursor=void 0}
        @keydown=${this.step}
      >
        <svg width=${this.width} height=${Ce} aria-hidden="true">
          ${this.draw(a,o,i)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${i?u`<b>${l}</b>`:this.renderKey(o)}
      </div>`}draw(t,n,s){let{words:a,end:o,span:i}=this,l=Math.max(...t.map(({actual:_,expected:C})=>Math.max(_??0,C??0))),d=Gn(Math.max(l,this.unit==="W"?10:3)),c=Ce-nr,h=(_=0)=>c-Math.max(_,0)/Math.max(...d)*(c-tt),m=(_,C)=>_.map(O=>`${this.x(O.time).toFixed(1)},${h(C(O)).toFixed(1)}`).join(" "),y=_=>Tt(t,_).map(C=>`M${m(C,O=>O[_])}h0`),g=Tt(t,"expected").map(_=>`M${m(_,({actual:O=0,expected:is=0})=>Math.max(O,is))} ${m(_.reverse(),({actual:O})=>O)}z`),T=Yn(o-i,o,i>24*k?Math.min((this.width-Y)/36,7):(this.width-Y)/Qn,a.zoneOffset(o)).filter(_=>this.x(_)<this.width-Qn/2.5),P=_=>i>24*k?a.weekday(_):a.time(_,!1);return E`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${n.map(({kind:_,from:C,to:O})=>E`<rect class=${_} x=${this.x(C)} y=${tt}
          width=${Math.max(this.x(O)-this.x(C),1)} height=${c-tt} />`)}
      ${d.map(_=>E`<path class="rule" d="M${Y} ${h(_)}H${this.width-et}" />
          <text x=${Y-5} y=${h(_)+4} text-anchor="end">${a.number(_)}</text>`)}
      ${T.map(_=>E`<text x=${this.x(_)} y=${Ce-4} text-anchor="middle">${P(_)}</text>`)}
      <path class="gap" d=${g.join("")} />
      <path class="expected" d=${y("expected").join("")} />
      <path class="actual" d=${y("actual").join("")} />
      ${s?E`<path class="cursor" d="M${this.x(s.time)} ${tt}V${c}" />`:""}`}renderKey(t){let n=[...new Set(t.map(({kind:a})=>a))],s=(a,o)=>u`<span><svg width="18" height="12">${a}</svg>${o}</span>`;return[s(E`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),s(E`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...n.map(a=>s(E`<rect class=${a} width="18" height="12" />`,this.words.say(a)))]}describe(t,n){let{words:s,unit:a}=this;if(!t)return"";let o=n.find(({from:l,to:d})=>l<=t.time&&t.time<d);return[...[s.time(t.time),`${s.say("actual")} ${s.amount(t.actual,a)}`,`${s.say("expected")} ${s.amount(t.expected,a)}`],...o?[s.say(o.kind)]:[]].join(" \xB7 ")}point(t){let n=(t.clientX-this.getBoundingClientRect().left-Y)/(this.width-Y-et);this.moveTo(Math.floor(n*this.count))}step(t){let n=sr[t.key];n!==void 0&&(t.preventDefault(),this.moveTo((this.cursor??this.count-1)+n))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.count-1)}};R.styles=[A,w`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${Ce}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${Ce+44}px;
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
    `],f([b({attribute:!1})],R.prototype,"history",2),f([b({attribute:!1})],R.prototype,"end",2),f([b({attribute:!1})],R.prototype,"span",2),f([b({attribute:!1})],R.prototype,"unit",2),f([b({attribute:!1})],R.prototype,"words",2),f([v()],R.prototype,"width",2),f([v()],R.prototype,"cursor",2)});var nt,Xn=p(()=>{"use strict";$t();B();Pt();nt=class extends te{fields(e){let{words:t,config:n}=this,s=z(e).map(({id:a})=>a);return[this.selectField("panel",s,a=>`${H(e,a)} (${H(e,e.devices[a]?.via_device_id??"")})`,n.panel??s[0],a=>this.change({panel:a})),this.titleField(),this.selectField("period",Je,a=>t.say(`hours_${a}`),n.hours??24,a=>this.change({hours:a})),this.selectField("view",Xe,a=>t.say(a),n.view??"history",a=>this.change({view:a}))]}}});function st({side:r,loss:e},t){let n=s=>`M${s%r} ${Math.floor(s/r)}h1v1h-1z`;return e.map((s,a)=>s!==null&&t(s,a)?n(a):"").join("")}var ar,Rt,Ct,ne,es=p(()=>{"use strict";M();W();At();L();F();pe();ar=3*k,Rt=40,Ct=5;ne=class extends ${constructor(){super(...arguments);this.panel="";this.map=new he(this,()=>({type:"pv_pfd/sky_chart",device_id:this.panel}))}render(){let{value:t,failed:n}=this.map,s=new x(this.hass);if(!t)return u`<p class="note">${s.say(n?"load_failed":"loading")}</p>`;let a=t.side/2,o=t.side+2*Ct,i=s.say(t.from_bow?"boat_sides":"compass").split(","),l=(d,c)=>u`<li><i class=${d}></i>${c}</li>`;return u`<svg
        viewBox="${-Ct} ${-Ct} ${o} ${o}"
        role="img"
        aria-label=${s.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${a} cy=${a} r=${a} fill="url(#dots)" />
        <path class="clear" d=${st(t,d=>d===0)} />
        <path class="thin" d=${st(t,d=>d>0&&d<Rt)} />
        <path class="deep" d=${st(t,d=>d>=Rt)} />
        <path class="inferred" d=${st(t,(d,c)=>t.inferred.includes(c))} />
        ${[1,2,3].map(d=>E`<circle class="ring" cx=${a} cy=${a} r=${a*d/3} />`)}
        ${i.map((d,c)=>E`<text transform="rotate(${90*c} ${a} ${a}) translate(${a} -2.6)
              rotate(${t.from_bow&&c%2?0:-90*c})">${d}</text>`)}
        ${this.renderSun(t,s)}
      </svg>
      <ul>
        ${l("deep",`${s.say("shaded")}, \u2265 ${s.amount(Rt,"%")}`)}
        ${l("thin",s.say("shaded"))} ${l("clear",s.say("sky_clear"))}
        ${l("never",s.say("sky_unseen"))} ${l("sun",s.say("sky_path"))}
      </ul>`}renderSun(t,n){let s=t.path.map(([l,d,c])=>({at:1e3*l,x:c+.5,y:d+.5})),a=n.zoneOffset(Date.now()),o=s.filter(({at:l})=>(l+a)%ar===0),i=s.find(({at:l})=>Math.abs(l-Date.now())<3e5);return E`<polyline points=${s.map(({x:l,y:d})=>`${l},${d}`).join(" ")} />
      ${o.map(({at:l,x:d,y:c})=>E`<circle class="hour" cx=${d} cy=${c} r="0.7" />
            <text class="time" x=${d} y=${c+3.4}>${n.time(l,!1)}</text>`)}
      ${i?E`<circle class="now" cx=${i.x} cy=${i.y} r="1.7" />`:""}`}};ne.styles=[A,w`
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
    `],f([b({attribute:!1})],ne.prototype,"hass",2),f([b()],ne.prototype,"panel",2)});function ts(r){let e=Ae(r);return{type:"sections",max_columns:2,sections:(e.length?e:[void 0]).flatMap(n=>{let s=Q(r,n),a={type:"custom:pv-pfd-array-card",array:n,grid_options:{columns:"full"}},o=s.length>or?[]:s;return[{type:"grid",column_span:2,cards:[a]},...o.map(({id:i})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:i}]}))]})}}var or,rt,He,ns=p(()=>{"use strict";L();B();or=8;rt=class extends HTMLElement{static generate(e,t){return ts(t)}},He=class extends HTMLElement{static generate(e,t){return{views:[{title:new x(t).say("solar"),...ts(t)}]}}};He.noEditor=!0});var rs={};ds(rs,{define:()=>ss});function Ht(r,e){let t=()=>new x(document.querySelector("home-assistant")?.hass);return{...e,get name(){return t().say(`${r}_name`)},get description(){return t().say(`${r}_description`)}}}function lr(r,e){let t=z(r).find(({id:n})=>n===r.entities[e]?.device_id);return t?{config:{type:"custom:pv-pfd-panel-card",panel:t.id}}:null}function ss(r){for(let[e,t]of Object.entries(r))customElements.get(e)||customElements.define(e,t)}var ir,dr,as=p(()=>{"use strict";Hn();zn();Dn();L();Ln();In();Pt();Jn();Xn();es();B();ns();ir={"pv-pfd-chart":R,"pv-pfd-answers":V,"pv-pfd-calendar":K,"pv-pfd-sky":ne,"pv-pfd-panel-card":G,"pv-pfd-panel-editor":nt,"pv-pfd-array-card":de,"pv-pfd-array-editor":Qe,"pv-pfd-layout-editor":j,"ll-strategy-dashboard-pv-pfd":He,"ll-strategy-view-pv-pfd":rt};dr=!customElements.get("pv-pfd-array-card");ss(ir);dr&&((window.customCards??=[]).push(Ht("array",{type:"pv-pfd-array-card",preview:!0}),Ht("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:lr})),(window.customStrategies??=[]).push(Ht("strategy",{type:"pv-pfd",strategyType:"dashboard"})))});function os(){customElements.get("home-assistant")??customElements.get("hc-main")?Promise.resolve().then(()=>(as(),rs)):setTimeout(os,20)}os();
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
