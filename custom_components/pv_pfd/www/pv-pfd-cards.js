var Ur=Object.defineProperty;var zr=Object.getOwnPropertyDescriptor;var d=(i,e,t)=>()=>{if(t)throw t[0];try{return i&&(e=i(i=0)),e}catch(r){throw t=[r],r}};var g=(i,e,t,r)=>{for(var n=r>1?void 0:r?zr(e,t):e,s=i.length-1,o;s>=0;s--)(o=i[s])&&(n=(r?o(e,t,n):o(n))||n);return r&&n&&Ur(e,t,n),n};var Pe,Me,Xe,$t,ae,xt,b,St,Qe,Je=d(()=>{Pe=globalThis,Me=Pe.ShadowRoot&&(Pe.ShadyCSS===void 0||Pe.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Xe=Symbol(),$t=new WeakMap,ae=class{constructor(e,t,r){if(this._$cssResult$=!0,r!==Xe)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Me&&e===void 0){let r=t!==void 0&&t.length===1;r&&(e=$t.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&$t.set(t,e))}return e}toString(){return this.cssText}},xt=i=>new ae(typeof i=="string"?i:i+"",void 0,Xe),b=(i,...e)=>{let t=i.length===1?i[0]:e.reduce((r,n,s)=>r+(o=>{if(o._$cssResult$===!0)return o.cssText;if(typeof o=="number")return o;throw Error("Value passed to 'css' function must be a 'css' function result: "+o+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+i[s+1],i[0]);return new ae(t,i,Xe)},St=(i,e)=>{if(Me)i.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let r=document.createElement("style"),n=Pe.litNonce;n!==void 0&&r.setAttribute("nonce",n),r.textContent=t.cssText,i.appendChild(r)}},Qe=Me?i=>i:i=>i instanceof CSSStyleSheet?(e=>{let t="";for(let r of e.cssRules)t+=r.cssText;return xt(t)})(i):i});var jr,Dr,Ir,Wr,Br,qr,Ce,At,Fr,Vr,le,ce,Te,Et,U,de=d(()=>{Je();Je();({is:jr,defineProperty:Dr,getOwnPropertyDescriptor:Ir,getOwnPropertyNames:Wr,getOwnPropertySymbols:Br,getPrototypeOf:qr}=Object),Ce=globalThis,At=Ce.trustedTypes,Fr=At?At.emptyScript:"",Vr=Ce.reactiveElementPolyfillSupport,le=(i,e)=>i,ce={toAttribute(i,e){switch(e){case Boolean:i=i?Fr:null;break;case Object:case Array:i=i==null?i:JSON.stringify(i)}return i},fromAttribute(i,e){let t=i;switch(e){case Boolean:t=i!==null;break;case Number:t=i===null?null:Number(i);break;case Object:case Array:try{t=JSON.parse(i)}catch{t=null}}return t}},Te=(i,e)=>!jr(i,e),Et={attribute:!0,type:String,converter:ce,reflect:!1,useDefault:!1,hasChanged:Te};Symbol.metadata??=Symbol("metadata"),Ce.litPropertyMetadata??=new WeakMap;U=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Et){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let r=Symbol(),n=this.getPropertyDescriptor(e,r,t);n!==void 0&&Dr(this.prototype,e,n)}}static getPropertyDescriptor(e,t,r){let{get:n,set:s}=Ir(this.prototype,e)??{get(){return this[t]},set(o){this[t]=o}};return{get:n,set(o){let a=n?.call(this);s?.call(this,o),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Et}static _$Ei(){if(this.hasOwnProperty(le("elementProperties")))return;let e=qr(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(le("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(le("properties"))){let t=this.properties,r=[...Wr(t),...Br(t)];for(let n of r)this.createProperty(n,t[n])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[r,n]of t)this.elementProperties.set(r,n)}this._$Eh=new Map;for(let[t,r]of this.elementProperties){let n=this._$Eu(t,r);n!==void 0&&this._$Eh.set(n,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let n of r)t.unshift(Qe(n))}else e!==void 0&&t.push(Qe(e));return t}static _$Eu(e,t){let r=t.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let r of t.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return St(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,r){this._$AK(e,r)}_$ET(e,t){let r=this.constructor.elementProperties.get(e),n=this.constructor._$Eu(e,r);if(n!==void 0&&r.reflect===!0){let s=(r.converter?.toAttribute!==void 0?r.converter:ce).toAttribute(t,r.type);this._$Em=e,s==null?this.removeAttribute(n):this.setAttribute(n,s),this._$Em=null}}_$AK(e,t){let r=this.constructor,n=r._$Eh.get(e);if(n!==void 0&&this._$Em!==n){let s=r.getPropertyOptions(n),o=typeof s.converter=="function"?{fromAttribute:s.converter}:s.converter?.fromAttribute!==void 0?s.converter:ce;this._$Em=n;let a=o.fromAttribute(t,s.type);this[n]=a??this._$Ej?.get(n)??a,this._$Em=null}}requestUpdate(e,t,r,n=!1,s){if(e!==void 0){let o=this.constructor;if(n===!1&&(s=this[e]),r??=o.getPropertyOptions(e),!((r.hasChanged??Te)(s,t)||r.useDefault&&r.reflect&&s===this._$Ej?.get(e)&&!this.hasAttribute(o._$Eu(e,r))))return;this.C(e,t,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:r,reflect:n,wrapped:s},o){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,o??t??this[e]),s!==!0||o!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(t=void 0),this._$AL.set(e,t)),n===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,s]of this._$Ep)this[n]=s;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[n,s]of r){let{wrapped:o}=s,a=this[n];o!==!0||this._$AL.has(n)||a===void 0||this.C(n,void 0,s,a)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(t)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};U.elementStyles=[],U.shadowRootOptions={mode:"open"},U[le("elementProperties")]=new Map,U[le("finalized")]=new Map,Vr?.({ReactiveElement:U}),(Ce.reactiveElementVersions??=[]).push("2.1.2")});function Ut(i,e){if(!at(i)||!i.hasOwnProperty("raw"))throw Error("invalid template strings array");return Pt!==void 0?Pt.createHTML(e):e}function Q(i,e,t=i,r){if(e===z)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,s=he(e)?void 0:e._$litDirective$;return n?.constructor!==s&&(n?._$AO?.(!1),s===void 0?n=void 0:(n=new s(i),n._$AT(i,t,r)),r!==void 0?(t._$Co??=[])[r]=n:t._$Cl=n),n!==void 0&&(e=Q(i,n._$AS(i,e.values),n,r)),e}var ot,kt,Re,Pt,Ht,I,Nt,Kr,G,pe,he,at,Gr,et,ue,Mt,Ct,V,Tt,Rt,Lt,lt,p,j,Hn,z,_,Ot,K,Zr,me,tt,fe,J,rt,nt,it,st,Yr,zt,ge=d(()=>{ot=globalThis,kt=i=>i,Re=ot.trustedTypes,Pt=Re?Re.createPolicy("lit-html",{createHTML:i=>i}):void 0,Ht="$lit$",I=`lit$${Math.random().toFixed(9).slice(2)}$`,Nt="?"+I,Kr=`<${Nt}>`,G=document,pe=()=>G.createComment(""),he=i=>i===null||typeof i!="object"&&typeof i!="function",at=Array.isArray,Gr=i=>at(i)||typeof i?.[Symbol.iterator]=="function",et=`[ 	
\f\r]`,ue=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Mt=/-->/g,Ct=/>/g,V=RegExp(`>|${et}(?:([^\\s"'>=/]+)(${et}*=${et}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Tt=/'/g,Rt=/"/g,Lt=/^(?:script|style|textarea|title)$/i,lt=i=>(e,...t)=>({_$litType$:i,strings:e,values:t}),p=lt(1),j=lt(2),Hn=lt(3),z=Symbol.for("lit-noChange"),_=Symbol.for("lit-nothing"),Ot=new WeakMap,K=G.createTreeWalker(G,129);Zr=(i,e)=>{let t=i.length-1,r=[],n,s=e===2?"<svg>":e===3?"<math>":"",o=ue;for(let a=0;a<t;a++){let l=i[a],c,h,u=-1,f=0;for(;f<l.length&&(o.lastIndex=f,h=o.exec(l),h!==null);)f=o.lastIndex,o===ue?h[1]==="!--"?o=Mt:h[1]!==void 0?o=Ct:h[2]!==void 0?(Lt.test(h[2])&&(n=RegExp("</"+h[2],"g")),o=V):h[3]!==void 0&&(o=V):o===V?h[0]===">"?(o=n??ue,u=-1):h[1]===void 0?u=-2:(u=o.lastIndex-h[2].length,c=h[1],o=h[3]===void 0?V:h[3]==='"'?Rt:Tt):o===Rt||o===Tt?o=V:o===Mt||o===Ct?o=ue:(o=V,n=void 0);let v=o===V&&i[a+1].startsWith("/>")?" ":"";s+=o===ue?l+Kr:u>=0?(r.push(c),l.slice(0,u)+Ht+l.slice(u)+I+v):l+I+(u===-2?a:v)}return[Ut(i,s+(i[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},me=class i{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let s=0,o=0,a=e.length-1,l=this.parts,[c,h]=Zr(e,t);if(this.el=i.createElement(c,r),K.currentNode=this.el.content,t===2||t===3){let u=this.el.content.firstChild;u.replaceWith(...u.childNodes)}for(;(n=K.nextNode())!==null&&l.length<a;){if(n.nodeType===1){if(n.hasAttributes())for(let u of n.getAttributeNames())if(u.endsWith(Ht)){let f=h[o++],v=n.getAttribute(u).split(I),y=/([.?@])?(.*)/.exec(f);l.push({type:1,index:s,name:y[2],strings:v,ctor:y[1]==="."?rt:y[1]==="?"?nt:y[1]==="@"?it:J}),n.removeAttribute(u)}else u.startsWith(I)&&(l.push({type:6,index:s}),n.removeAttribute(u));if(Lt.test(n.tagName)){let u=n.textContent.split(I),f=u.length-1;if(f>0){n.textContent=Re?Re.emptyScript:"";for(let v=0;v<f;v++)n.append(u[v],pe()),K.nextNode(),l.push({type:2,index:++s});n.append(u[f],pe())}}}else if(n.nodeType===8)if(n.data===Nt)l.push({type:2,index:s});else{let u=-1;for(;(u=n.data.indexOf(I,u+1))!==-1;)l.push({type:7,index:s}),u+=I.length-1}s++}}static createElement(e,t){let r=G.createElement("template");return r.innerHTML=e,r}};tt=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??G).importNode(t,!0);K.currentNode=n;let s=K.nextNode(),o=0,a=0,l=r[0];for(;l!==void 0;){if(o===l.index){let c;l.type===2?c=new fe(s,s.nextSibling,this,e):l.type===1?c=new l.ctor(s,l.name,l.strings,this,e):l.type===6&&(c=new st(s,this,e)),this._$AV.push(c),l=r[++a]}o!==l?.index&&(s=K.nextNode(),o++)}return K.currentNode=G,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},fe=class i{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=_,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=Q(this,e,t),he(e)?e===_||e==null||e===""?(this._$AH!==_&&this._$AR(),this._$AH=_):e!==this._$AH&&e!==z&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Gr(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==_&&he(this._$AH)?this._$AA.nextSibling.data=e:this.T(G.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=me.createElement(Ut(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let s=new tt(n,this),o=s.u(this.options);s.p(t),this.T(o),this._$AH=s}}_$AC(e){let t=Ot.get(e.strings);return t===void 0&&Ot.set(e.strings,t=new me(e)),t}k(e){at(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let s of e)n===t.length?t.push(r=new i(this.O(pe()),this.O(pe()),this,this.options)):r=t[n],r._$AI(s),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=kt(e).nextSibling;kt(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},J=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,s){this.type=1,this._$AH=_,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=s,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=_}_$AI(e,t=this,r,n){let s=this.strings,o=!1;if(s===void 0)e=Q(this,e,t,0),o=!he(e)||e!==this._$AH&&e!==z,o&&(this._$AH=e);else{let a=e,l,c;for(e=s[0],l=0;l<s.length-1;l++)c=Q(this,a[r+l],t,l),c===z&&(c=this._$AH[l]),o||=!he(c)||c!==this._$AH[l],c===_?e=_:e!==_&&(e+=(c??"")+s[l+1]),this._$AH[l]=c}o&&!n&&this.j(e)}j(e){e===_?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},rt=class extends J{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===_?void 0:e}},nt=class extends J{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==_)}},it=class extends J{constructor(e,t,r,n,s){super(e,t,r,n,s),this.type=5}_$AI(e,t=this){if((e=Q(this,e,t,0)??_)===z)return;let r=this._$AH,n=e===_&&r!==_||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,s=e!==_&&(r===_||n);n&&this.element.removeEventListener(this.name,this,r),s&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},st=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){Q(this,e)}},Yr=ot.litHtmlPolyfillSupport;Yr?.(me,fe),(ot.litHtmlVersions??=[]).push("3.3.3");zt=(i,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let s=t?.renderBefore??null;r._$litPart$=n=new fe(e.insertBefore(pe(),s),s,void 0,t??{})}return n._$AI(i),n}});var ct,x,Xr,jt=d(()=>{de();de();ge();ge();ct=globalThis,x=class extends U{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=zt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return z}};x._$litElement$=!0,x.finalized=!0,ct.litElementHydrateSupport?.({LitElement:x});Xr=ct.litElementPolyfillSupport;Xr?.({LitElement:x});(ct.litElementVersions??=[]).push("4.2.2")});var Dt=d(()=>{});var S=d(()=>{de();ge();jt();Dt()});var It=d(()=>{});function A(i){return(e,t)=>typeof t=="object"?Jr(i,e,t):((r,n,s)=>{let o=n.hasOwnProperty(s);return n.constructor.createProperty(s,r),o?Object.getOwnPropertyDescriptor(n,s):void 0})(i,e,t)}var Qr,Jr,dt=d(()=>{de();Qr={attribute:!0,type:String,converter:ce,reflect:!1,hasChanged:Te},Jr=(i=Qr,e,t)=>{let{kind:r,metadata:n}=t,s=globalThis.litPropertyMetadata.get(n);if(s===void 0&&globalThis.litPropertyMetadata.set(n,s=new Map),r==="setter"&&((i=Object.create(i)).wrapped=!0),s.set(t.name,i),r==="accessor"){let{name:o}=t;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(o,l,i,!0,a)},init(a){return a!==void 0&&this.C(o,void 0,i,a),a}}}if(r==="setter"){let{name:o}=t;return function(a){let l=this[o];e.call(this,a),this.requestUpdate(o,l,i,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function w(i){return A({...i,state:!0,attribute:!1})}var Wt=d(()=>{dt();});var Bt=d(()=>{});var ee=d(()=>{});var qt=d(()=>{ee();});var Ft=d(()=>{ee();});var Vt=d(()=>{ee();});var Kt=d(()=>{ee();});var Gt=d(()=>{ee();});var te=d(()=>{It();dt();Wt();Bt();qt();Ft();Vt();Kt();Gt()});var Zt,Yt,He,Xt=d(()=>{Zt={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Yt=i=>(...e)=>({_$litDirective$:i,values:e}),He=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var Qt,en,W,Jt=d(()=>{ge();Xt();Qt="important",en=" !"+Qt,W=Yt(class extends He{constructor(i){if(super(i),i.type!==Zt.ATTRIBUTE||i.name!=="style"||i.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(i){return Object.keys(i).reduce((e,t)=>{let r=i[t];return r==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(i,[e]){let{style:t}=i.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?t.removeProperty(r):t[r]=null);for(let r in e){let n=e[r];if(n!=null){this.ft.add(r);let s=typeof n=="string"&&n.endsWith(en);r.includes("-")||s?t.setProperty(r,s?n.slice(0,-11):n,s?Qt:""):t[r]=n}}return z}})});var Ne=d(()=>{Jt()});var tr,er=d(()=>{tr={ok:"OK",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Batterie begrenzt die Laderegler, daher wird kein Modul bewertet.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"Es h\xE4lt mit seinen Nachbarn mit.",watching:"Gerade {percent} unter seinen Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"Seit {time} um {percent} unter seinen Nachbarn.",alert_on:"Schatten wurde erkannt.",next_test:"Getrennt; n\xE4chster Test um {time}.",diode:"Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Bis zum n\xE4chsten Test getrennt.",why_overheating:"Um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"Es liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"Es liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"Nicht bewertet: Es kommt kein Messwert an.",why_frozen:"Nicht bewertet: Der Messwert ist eingefroren.",why_awaiting:"Die Pause ist vorbei. Es wartet auf das Zuschalten.",why_switched_off:"Es wurde abgeschaltet und bleibt aus.",why_settling:"Gerade zugeschaltet. Der Laderegler sucht den Arbeitspunkt.",why_limited:"Nicht bewertet: Die Batterie begrenzt den Laderegler.",why_limit_inferred:"Nicht bewertet: Die Batterie scheint die Laderegler zu begrenzen.",why_charger_off:"Es liefert nichts: Der Laderegler ist aus oder erkennt kein Modul.",why_low_light:"Nicht bewertet: Es ist zu dunkel.",why_no_reference:"Nicht bewertet: Es gibt kein Modul zum Vergleich.",why_sun_unknown:"Nicht bewertet: Standort oder Kurs ist unbekannt.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{fault} seit {time}. Str\xE4nge f\xFChren lebensgef\xE4hrliche Spannung: Ruf eine Elektrofachkraft.",why_isolated:"Es scheint repariert und bleibt aus dem Strang, bis du es freigibst.",why_open_circuit:"Nicht bewertet: Der Wechselrichter nimmt keinen Strom ab.",why_string_fault:"Nicht bewertet: Ein anderes Modul hat den Strang lahmgelegt."}});var ut,rr=d(()=>{ut={ok:"OK",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The battery is holding the chargers back, so no panel is judged.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"It keeps up with its neighbours.",watching:"{percent} below its neighbours just now. No alert unless that lasts.",below_since:"{percent} below its neighbours since {time}.",alert_on:"Shade was found.",next_test:"Cut off; next test at {time}.",diode:"A bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"Cut off until the next test.",why_overheating:"Overheated at {time}. Look at it before you reset it.",why_weak:"It gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"It gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"Not judged: no reading arrives from it.",why_frozen:"Not judged: its reading has frozen.",why_awaiting:"Its rest is over. It is waiting to be reconnected.",why_switched_off:"It was switched off, and is left off.",why_settling:"Just reconnected. Its charger is finding the power point.",why_limited:"Not judged: the battery is holding its charger back.",why_limit_inferred:"Not judged: the battery seems to be holding the chargers back.",why_charger_off:"It gives nothing: its charger is off, or sees no panel.",why_low_light:"Not judged: there is too little light.",why_no_reference:"Not judged: there is no panel to compare it with.",why_sun_unknown:"Not judged: the location or the heading is unknown.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"It seems repaired, and stays out of its string until you let it back.",why_open_circuit:"Not judged: the inverter draws no current.",why_string_fault:"Not judged: another module has taken its string down."}});var ir,nr=d(()=>{ir={ok:"Bien",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"La bater\xEDa limita los cargadores, as\xED que no se eval\xFAa ning\xFAn panel.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"Rinde igual que sus vecinos.",watching:"Ahora un {percent} por debajo de sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"Un {percent} por debajo de sus vecinos desde {time}.",alert_on:"Se detect\xF3 sombra.",next_test:"Cortado; pr\xF3xima prueba: {time}.",diode:"Un diodo de bypass conduce.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Cortado hasta la pr\xF3xima prueba.",why_overheating:"Sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"Rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"No produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"Sin evaluar: no llega ninguna lectura.",why_frozen:"Sin evaluar: su lectura est\xE1 congelada.",why_awaiting:"Termin\xF3 su pausa. Espera a ser reconectado.",why_switched_off:"Lo han desconectado y se queda as\xED.",why_settling:"Reci\xE9n reconectado. El cargador busca el punto de m\xE1xima potencia.",why_limited:"Sin evaluar: la bater\xEDa limita su cargador.",why_limit_inferred:"Sin evaluar: la bater\xEDa parece limitar los cargadores.",why_charger_off:"No produce: su cargador est\xE1 apagado o no detecta el panel.",why_low_light:"Sin evaluar: hay muy poca luz.",why_no_reference:"Sin evaluar: no hay otro panel con el que compararlo.",why_sun_unknown:"Sin evaluar: se desconoce la ubicaci\xF3n o el rumbo.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"Parece reparado, y sigue fuera de su cadena hasta que lo autorices.",why_open_circuit:"Sin evaluar: el inversor no consume corriente.",why_string_fault:"Sin evaluar: otro m\xF3dulo ha dejado su cadena fuera de servicio."}});var sn,on,an,sr,E,re=d(()=>{"use strict";er();rr();nr();sn={de:tr,en:ut,es:ir},on={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},an=864e5,sr=new Map,E=class{constructor(e){this.hass=e;this.language=e?.locale.language??"en"}say(e,t={}){return(sn[this.language.split("-")[0]??""]??ut)[e].replace(/\{(\w+)\}/g,(n,s)=>t[s]??"")}number(e,t=0){let r=this.hass?.locale.number_format??"language",n=[r,this.language,t].join(),s=sr.get(n)??new Intl.NumberFormat(r==="system"?void 0:on[r]??this.language,{minimumFractionDigits:t,maximumFractionDigits:t,useGrouping:r!=="none"});return sr.set(n,s),s.format(e)}amount(e,t){return e===void 0?"\u2013":`${this.number(e,t==="W"||t==="%"?0:1)}\xA0${t}`}time(e,t=Math.abs(Date.now()-e)>.75*an){let r=this.hass?.locale.time_format,n=r==="12"?"h12":r==="24"?"h23":void 0;return new Date(e).toLocaleString(r==="system"?void 0:this.language,{weekday:t?"short":void 0,hour:"numeric",minute:"2-digit",hourCycle:n,timeZone:this.zone})}weekday(e){return new Date(e).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(e){let t=new Date(e).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${t.replace(" ","T")}Z`)-Math.floor(e/1e3)*1e3}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}}});function Le(i,e,t){if(e!==void 0&&!t.includes(e))throw new Error(`${i} must be one of: ${t.join(", ")}`)}var O,ye=d(()=>{"use strict";S();te();re();O=class extends x{constructor(){super(...arguments);this.config={};this.shown=[]}get hass(){return this.latest}set hass(t){this.latest=t;let r=t?[t.locale,t.config.time_zone,...this.dependencies(t)]:[];(r.length!==this.shown.length||r.some((n,s)=>n!==this.shown[s]))&&(this.shown=r,this.requestUpdate())}setConfig(t){this.config=t,this.hass=this.latest}get words(){return new E(this.latest)}change(t){let r=Object.entries({...this.config,...t}).filter(([,s])=>s!==void 0),n=Object.fromEntries(r);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}};g([w()],O.prototype,"config",2)});function ne(i){return p`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ln[i]} /></svg>`}var or,ln,Ue=d(()=>{"use strict";S();or="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",ln={ok:"M5 13l4 4L19 7",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:or,bypassed:`${or}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"}});function N(i,e){return i.devices[e]?.name_by_user??i.devices[e]?.name??""}function k(i){let e=ar.get(i.entities);if(e?.devices===i.devices)return e.panels;let t={};for(let[n,s]of Object.entries(i.entities))s?.platform==="pv_pfd"&&s.device_id&&s.translation_key&&((t[s.device_id]??={})[s.translation_key]=n);let r=Object.entries(t).filter(([n,s])=>s.status&&i.devices[n]).map(([n,s])=>({id:n,entities:s,name:N(i,n),array:i.devices[n]?.via_device_id??""})).sort((n,s)=>n.name.localeCompare(s.name,void 0,{numeric:!0}));return ar.set(i.entities,{devices:i.devices,panels:r}),r}function _e(i){return[...new Set(k(i).map(t=>t.array))].sort((t,r)=>N(i,t).localeCompare(N(i,r)))}function B(i,e=_e(i)[0]){return k(i).filter(t=>t.array===e)}function Z(i,e,t){return i.states[e.entities[t]??""]}function ie(i){return i.entities.isolate?"voltage":i.entities.power?"power":"current"}function pt(i){let e=i?.attributes.unit_of_measurement;return typeof e=="string"&&e.length===2?dn[e.charAt(0)]??1:1}function ht(i,e=1){let t=parseFloat(i??"");return Number.isFinite(t)?t*e:void 0}function ve(i,e){let t=o=>{let a=Z(i,e,o);return ht(a?.state,pt(a))},r=Z(i,e,"status"),n=cn.find(o=>o===r?.state)??"no_data",s=t("relative_deviation");return{...e,status:n==="ok"&&(s??0)>=10?"checking":n,output:t(ie(e)),unit:{power:"W",current:"A",voltage:"V"}[ie(e)],deviation:t("deviation"),shortfall:s,voltage:t("voltage"),facts:r?.attributes??{},alert:Z(i,e,"shading")?.attributes??{}}}function be(i,e){let t=Z(i,e,"status")?.attributes??{};return typeof t.relay=="string"?{entityId:t.relay,inverted:t.relay_inverted===!0}:e.entities.charger?{entityId:e.entities.charger,inverted:!1}:void 0}function ze(i,e){let t=["status","shading",ie(e),"deviation","relative_deviation","voltage"];return[e.id,e.name,...t.map(r=>Z(i,e,r))]}var cn,dn,ar,q=d(()=>{"use strict";cn=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"],dn={m:.001,k:1e3,M:1e6},ar=new WeakMap});var P,je,De,Y=d(()=>{"use strict";S();P=b`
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
`,je=b`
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
`,De=b`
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
`});function un(i,e){let t=Math.min(Math.max(e,0),1)*(i.length-1),r=Math.min(Math.floor(t),i.length-2);return`color-mix(in srgb, ${i[r]}, ${i[r+1]} ${Math.round(100*(t-r))}%)`}function cr(i,e){let t=s=>({deviation:s.shortfall,power:s.output,voltage:s.voltage})[i],r=i==="deviation"?30:Math.max(0,...e.map(s=>t(s)??0)),n=i==="deviation"?4:0;return{top:r,unit:{deviation:"%",power:e[0]?.unit??"W",voltage:"V"}[i],gradient:`linear-gradient(to right, ${lr[i].join()})`,colour(s){let o=t(s);return o===void 0?void 0:un(lr[i],r?(o-n)/(r-n):0)}}}var Ie,lr,mt=d(()=>{"use strict";Ie=["deviation","power","voltage"],lr={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]}});function We(i){return i.landscape?[3,2]:[2,3]}function we(i){let{x:e,y:t}=i??{};return[e,t].every(r=>Number.isInteger(r)&&r>=0&&r<=100)}function ft(i,e){let[t,r]=We(i);return e.every(n=>{let[s,o]=We(n);return i.x>=n.x+s||n.x>=i.x+t||i.y>=n.y+o||n.y>=i.y+r})}function $e(i){let e=Object.values(i),t=r=>Math.max(0,...e.map(n=>(r?n.y:n.x)+We(n)[r]));return[t(0),t(1)]}function xe(i,e){let t={};for(let s of i){let o=e[s];o&&ft(o,Object.values(t))&&(t[s]=o)}let[,r]=$e(t),n=Math.max(4,Math.ceil(Math.sqrt(i.length)));return i.filter(s=>!t[s]).forEach((s,o)=>t[s]={x:2*(o%n),y:r+3*Math.floor(o/n)}),t}function Be(i){let[e,t]=We(i);return`${i.y+1} / ${i.x+1} / span ${t} / span ${e}`}var qe=d(()=>{"use strict"});function dr(i,e){let t=pn.map(s=>({status:s,names:i.filter(o=>o.status===s).map(o=>o.name)})).filter(({names:s})=>s.length),[r]=t;if(!r)return{status:"ok",text:e.say("all_ok")};if(r.names.length===i.length){let{status:s}=r;if(s==="no_data"||s==="limited"||s==="low_light")return{status:s,text:e.say(`all_${s}`)}}let n=t.map(({status:s,names:o})=>{let a=e.say("panel_count",{count:e.number(o.length)});return`${e.say(s)}: ${o.length>3?a:o.join(", ")}`});return{status:r.status,text:n.join(" \xB7 ")}}var pn,ur=d(()=>{"use strict";pn=["overheating","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","limited","low_light"]});function hn(i,e){if(e===void 0)return"\xA0";let t=Math.round(e);return(t>0?"\u2212":t<0?"+":"\xB1")+i.amount(Math.abs(t),"%")}function pr(i,e,t,r){let n=W({"--colour":t.colour,gridArea:t.area});return p`<button class="tile ${i.status}" style=${n} aria-haspopup="dialog" @click=${r}>
    <span class="name">${i.name}</span>
    <span class="output">${e.amount(i.output,i.unit)}</span>
    <span>${hn(e,i.shortfall)}</span>
    <span class="status">${ne(i.status)} ${e.say(i.status)}</span>
  </button>`}var hr,mr=d(()=>{"use strict";S();Ne();Ue();hr=b`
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
`});var se,fr=d(()=>{"use strict";S();te();Ne();ye();Ue();q();Y();mt();qe();ur();mr();se=class extends O{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(e){if(Le("color_by",e.color_by,Ie),!Object.values(e.layout??{}).every(we))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(e)}getCardSize(){return 2+2*Math.ceil((this.hass?B(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}dependencies(e){let t=B(e,this.config.array),r=n=>e.states[be(e,n)?.entityId??""];return[N(e,t[0]?.array??""),...t.flatMap(n=>[...ze(e,n),r(n)])]}render(){let{hass:e,words:t,config:r}=this,n=e?B(e,r.array).map(c=>ve(e,c)):[],[s]=n;if(!e||!s)return p`<div class="card">${t.say(r.array?"array_gone":"no_array")}</div>`;let o=n.flatMap(c=>c.unit===s.unit?c.output??[]:[]),a=o.length?o.reduce((c,h)=>c+h):void 0,l=dr(n,t);return p`<section class="card">
      <header>
        <h2>${r.title??N(e,s.array)}</h2>
        <span class="total">${s.unit==="V"?"":t.amount(a,s.unit)}</span>
      </header>
      <p class="verdict" role="status">${ne(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(n)} ${this.renderDetail()}
    </section>`}renderTiles(e){let{words:t,config:r}=this,n=r.color_by??"deviation",s=cr(n,e),o=e.map(({id:y})=>y),a=r.layout&&xe(o,r.layout),[l,c]=$e(a??{}),h=({id:y,facts:T})=>a?.[y]?a[y].y*1e3+a[y].x:Number(T.position??0),u=[...e].sort((y,T)=>h(y)-h(T)),f=y=>y.unit==="V"&&!a?String(y.facts.group):"",v=[...new Set(u.map(f))].map(y=>{let T=u.filter($=>f($)===y).map($=>{let m=a?.[$.id],R={colour:s.colour($),area:m&&Be(m)};return pr($,t,R,()=>this.open($))});return p`${y?p`<h3>${t.say("string",{name:y})}</h3>`:""}
        <div
          class=${a?"placed":"automatic"}
          style=${W({"--columns":l,"--rows":c})}
        >
          ${T}
        </div>`});return p`<div class="deck">${v}</div>
      <div class="legend" aria-hidden="true">
        ${t.say(`by_${n}`)}: ${t.number(0)}
        <span class="ramp" style=${W({background:s.gradient})}></span>
        ${t.amount(s.top,s.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let e=({target:t})=>t instanceof HTMLDialogElement&&t.close();return p`<dialog
      aria-label=${this.detail.name}
      @close=${()=>this.detail=void 0}
      @click=${e}
    >
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(e){let t=document.createElement("pv-pfd-panel-card");t.setConfig({panel:e.id}),this.detail={card:t,name:e.name}}updated(){let e=this.renderRoot.querySelector("dialog");e&&!e.open&&this.isConnected&&e.showModal()}};se.styles=[P,je,hr,b`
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
    `],g([w()],se.prototype,"detail",2)});function X(i,e,t,r){let n=!e.some(([s])=>s===t);return p`<label>
    ${i}
    <select @change=${s=>r(s.target.value)}>
      ${n?p`<option selected disabled></option>`:""}
      ${e.map(([s,o])=>p`<option value=${s} .selected=${s===t}>${o}</option>`)}
    </select>
  </label>`}function Fe(i,e,t){return p`<label>${i} <input .value=${e??""} @input=${n=>t(n.target.value||void 0)} /></label>`}var gt=d(()=>{"use strict";S()});var Se,gr=d(()=>{"use strict";S();ye();gt();q();Y();mt();qe();Se=class extends O{dependencies(e){return[k(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return p``;let n=_e(e),s=B(e,r.array),o=s.map(({id:a})=>a);return p`
      ${X(t.say("array"),n.map(a=>[a,N(e,a)]),r.array??n[0],a=>this.change({array:a,layout:void 0}))}
      ${Fe(t.say("title"),r.title,a=>this.change({title:a}))}
      ${X(t.say("colour_by"),Ie.map(a=>[a,t.say(`by_${a}`)]),r.color_by??"deviation",a=>this.change({color_by:a}))}
      ${X(t.say("layout"),[["automatic",t.say("layout_automatic")],["own",t.say("layout_own")]],r.layout?"own":"automatic",a=>this.change({array:s[0]?.array,layout:a==="own"?xe(o,{}):void 0}))}
      ${r.layout&&p`<pv-pfd-layout-editor
          .panels=${s}
          .layout=${xe(o,r.layout)}
          .words=${t}
          @layout-changed=${a=>this.change({layout:a.detail})}
        ></pv-pfd-layout-editor>`}
    `}};Se.styles=[P,De]});var oe,yr,fn,L,_r=d(()=>{"use strict";S();te();Ne();re();Y();qe();oe=26,yr=4,fn={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},L=class extends x{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new E}render(){let[t,r]=$e(this.layout),n=W({"--columns":Math.max(t+yr,12),"--rows":r+yr});return p`<div class="scroller">
        <div class="board" style=${n}>${this.panels.map(s=>this.renderPanel(s))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:t,name:r}){let n=t===this.chosen?this.drag?.to:void 0,s=n??this.layout[t]??{x:0,y:0},o={name:r,column:`${s.x+1}`,row:`${s.y+1}`};return p`<button
      class="panel ${n&&!this.fits(n)?"blocked":""}"
      style=${W({gridArea:Be(s)})}
      aria-label=${this.words.say("layout_place",o)}
      aria-pressed=${t===this.chosen}
      @focus=${()=>this.chosen=t}
      @pointerdown=${a=>this.grab(a,t,s)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${r}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(t,r,n){t.currentTarget.setPointerCapture(t.pointerId),this.chosen=r,this.drag={fromX:t.clientX,fromY:t.clientY,to:n}}move(t){let{drag:r,place:n}=this;if(!r||!n)return;let s=Math.max(n.x+Math.round((t.clientX-r.fromX)/oe),0),o=Math.max(n.y+Math.round((t.clientY-r.fromY)/oe),0);this.drag={...r,to:{...n,x:s,y:o}}}drop(){let t=this.drag?.to;this.drag=void 0,t&&t!==this.place&&this.fits(t)&&this.put(t)}step(t){let r=fn[t.key];if(r&&this.place)this.slide({...this.place,x:this.place.x+r[0],y:this.place.y+r[1]},r);else if(t.key.toLowerCase()==="r")this.turn();else return;t.preventDefault(),t.stopPropagation()}turn(){if(!this.place)return;let{x:t,y:r,landscape:n}=this.place;this.slide(n?{x:t,y:r}:{x:t,y:r,landscape:!0},[0,1])}slide(t,[r,n]){let s=t;for(;we(s)&&!this.fits(s);)s={...s,x:s.x+r,y:s.y+n};this.fits(s)&&this.put(s)}fits(t){let r=Object.entries(this.layout).flatMap(([n,s])=>n===this.chosen?[]:s);return we(t)&&ft(t,r)}put(t){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:t}}))}};L.styles=[P,b`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${oe}px) / repeat(var(--columns), ${oe}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${oe}px ${oe}px;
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
    `],g([A({attribute:!1})],L.prototype,"panels",2),g([A({attribute:!1})],L.prototype,"layout",2),g([A({attribute:!1})],L.prototype,"words",2),g([w()],L.prototype,"chosen",2),g([w()],L.prototype,"drag",2)});function vr(i,e,t){return i.callWS({type:"history/history_during_period",start_time:new Date(t).toISOString(),entity_ids:e,minimal_response:!0,no_attributes:!0})}function yn(i,e,t,r){return t>=r?Promise.resolve({}):i.callWS({type:"recorder/statistics_during_period",start_time:new Date(t).toISOString(),end_time:new Date(r).toISOString(),statistic_ids:e,period:"5minute",types:["mean"]})}async function br(i,e,t){let r=Date.now(),n=r-Math.min(t,gn),s=[ie(e),"deviation"].flatMap(u=>e.entities[u]??[]),o=e.entities.status??"",[a,l,c]=await Promise.all([vr(i,s,n),yn(i,s,r-t,n),vr(i,[o],r-t)]),h=u=>{let f=e.entities[u]??"",v=pt(Z(i,e,u));return(l[f]??[]).flatMap(({start:T,end:$,mean:m})=>[[T,typeof m=="number"?m*v:void 0],[Math.min($,n),void 0]]).concat((a[f]??[]).map(({s:T,lu:$})=>[$*1e3,ht(T,v)]))};return{output:h(ie(e)),deviation:h("deviation"),status:(c[o]??[]).map(({s:u,lu:f})=>[f*1e3,u])}}function yt(i,e,t,r){let n=i[i.length-1];for((!n||n[1]!==t)&&i.push([Math.max(e,n?.[0]??e),t]);(i[1]?.[0]??e)<e-r;)i.shift()}function wr(i,e,t,r){yt(i.output,t,e.output,r),yt(i.deviation,t,e.deviation,r),yt(i.status,t,e.status,r)}function _t(i,e,t,r){let n=(t-e)/r,s=Array.from({length:r},()=>({sum:0,weight:0}));return i.forEach(([o,a],l)=>{let c=i[l+1]?.[0]??t;if(a!==void 0)for(let h=Math.max(Math.floor((o-e)/n),0);e+h*n<c;h++){let u=s[h];if(!u)break;let f=Math.min(c,e+(h+1)*n)-Math.max(o,e+h*n);u.sum+=a*f,u.weight+=f}}),s.map(({sum:o,weight:a})=>a>0?o/a:void 0)}var M,gn,Ve=d(()=>{"use strict";q();M=36e5,gn=24*M});function $r(i,e){let{status:t,facts:r,alert:n}=i,s=c=>typeof c=="string"?e.time(Date.parse(c)):"",o=c=>e.amount(c,"%"),a=typeof n.shortfall=="number"?e.say("below_since",{percent:o(n.shortfall),time:s(n.since)}):e.say("alert_on");if(t==="overheating")return e.say("why_overheating",{time:s(r.since)});if(t==="ground_fault"||t==="short_circuit"||t==="open_wire")return e.say("why_fault",{fault:e.say(t),time:s(r.since)});if(r.reason==="resting")return`${a} ${e.say(n.next_test?"next_test":"why_resting",{time:s(n.next_test)})}`;if(t==="bypassed")return`${a} ${e.say("diode")}`;if(t==="shaded")return`${a} ${e.say(n.risk==="low"?"risk_low":"risk_high")}`;let l=_n[String(r.reason)];return l?e.say(l):t==="no_data"?e.say("why_no_data"):t==="no_output"?e.say("why_no_output"):t==="weak"?e.say("why_weak"):t==="checking"?e.say("watching",{percent:o(i.shortfall)}):e.say("keeps_up")}var _n,xr=d(()=>{"use strict";_n={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown"}});var Ke,vn,bn,D,vt=d(()=>{"use strict";S();te();ye();Ue();q();Y();Ve();xr();Ke=[1,24,168],vn=["switch","input_boolean","light"],bn=5*6e4,D=class extends O{constructor(){super(...arguments);this.recorderFailed=!1;this.switchError="";this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(t){return{panel:k(t)[0]?.id}}setConfig(t){Le("hours",t.hours,Ke),this.chosenHours=void 0,super.setConfig(t)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(t){return k(t).find(({id:r})=>r===(this.config.panel??r))}dependencies(t){let r=this.find(t);return r?[...ze(t,r),t.states[be(t,r)?.entityId??""]]:[]}willUpdate(){let{hass:t}=this,r=t&&this.find(t);if(!t||!r)return;let n=JSON.stringify([r.entities,this.hours]);n!==this.loaded&&(this.history=void 0),(n!==this.loaded||Date.now()-this.drawnAt>bn)&&this.load(t,r,n),this.drawnAt=Date.now(),this.history&&wr(this.history,ve(t,r),this.drawnAt,this.hours*M)}async load(t,r,n){this.loaded=n;let s=await br(t,r,this.hours*M).catch(()=>{});n===this.loaded&&(this.recorderFailed=!s,this.history=s??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:t,words:r,config:n}=this,s=t&&this.find(t);if(!t||!s)return p`<div class="card">${r.say(n.panel?"panel_gone":"no_array")}</div>`;let o=ve(t,s),a=Ke.map(l=>p`<button
          class="plain"
          aria-pressed=${l===this.hours}
          @click=${()=>this.chosenHours=l}
        >
          ${r.say(`hours_${l}`)}
        </button>`);return p`<section class="card">
      <header>
        <h2>${n.title??o.name}</h2>
        <span class="total">${r.amount(o.output,o.unit)}</span>
      </header>
      <p class="verdict">${ne(o.status)}<span>${$r(o,r)}</span></p>
      ${this.history?p`<pv-pfd-chart
              .history=${this.history}
              .end=${this.drawnAt}
              .span=${this.hours*M}
              .unit=${o.unit}
              .words=${r}
            ></pv-pfd-chart>`:p`<div class="loading">${r.say("loading")}</div>`}
      <footer>
        <div role="group" aria-label=${r.say("period")}>${a}</div>
        ${this.renderSwitch(t,o)}
      </footer>
      ${this.recorderFailed?p`<p class="note">${r.say("history_failed")}</p>`:""}
      ${this.switchError?p`<p class="note" role="alert">${this.switchError}</p>`:""}
    </section>`}renderSwitch(t,r){let n=be(t,r);if(!n)return"";let s=t.states[n.entityId]?.state,o=s==="on"||s==="off",a=o&&s==="on"!==n.inverted,l=n.entityId.split(".")[0]??"",c=()=>{this.switchError="",t.callService(l,s==="on"?"turn_off":"turn_on",{entity_id:n.entityId}).catch(h=>this.switchError=h.message??"")};return p`<label>
      <span aria-hidden="true"
        >${this.words.say(o?a?"connected":"cut_off":"switch_unknown")}</span
      >
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:r.name})}
        aria-checked=${a}
        ?disabled=${!o||!vn.includes(l)}
        @click=${c}
      ></button>
    </label>`}};D.styles=[P,je,b`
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
    `],g([w()],D.prototype,"chosenHours",2),g([w()],D.prototype,"history",2),g([w()],D.prototype,"recorderFailed",2),g([w()],D.prototype,"switchError",2)});function Sr(i,e,t,r){let n=_t(i.deviation,e,t,r);return _t(i.output,e,t,r).map((s,o)=>{let a=n[o],l=s===void 0||a===void 0?void 0:Math.max(s+a,0);return{time:e+(o+.5)*(t-e)/r,actual:s,expected:l}})}function Ar(i,e,t){return i.status.flatMap(([r,n],s)=>{let o=wn[n??""],a=i.status[s+1]?.[0]??t;return o&&a>e?{kind:o,from:Math.max(r,e),to:a}:[]})}function bt(i,e){let t=[[]];for(let r of i)r[e]===void 0?t.push([]):t[t.length-1]?.push(r);return t.filter(r=>r.length)}function Er(i){let e=10**Math.floor(Math.log10(i/4)),t=e*([1,2,5].find(r=>r*e*4>=i)??10);return Array.from({length:Math.ceil(i/t)+1},(r,n)=>n*t)}function kr(i,e,t,r){let n=$n.find(o=>(e-i)/o<=t)??96*M,s=Math.ceil((i+r)/n)*n-r;return Array.from({length:Math.floor((e-s)/n)+1},(o,a)=>s+a*n)}var wn,$n,Pr=d(()=>{"use strict";Ve();wn={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},$n=[1/6,1/4,1/2,1,3,6,12,24,48].map(i=>i*M)});var Ae,F,Ge,Ze,xn,Mr,Sn,C,Cr=d(()=>{"use strict";S();te();re();Y();Ve();Pr();Ae=170,[F,Ge,Ze,xn]=[38,4,8,20],Mr=60,Sn={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},C=class extends x{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=M;this.unit="W";this.words=new E;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-F-Ge)/2),10)}x(t){return F+(1-(this.end-t)/this.span)*(this.width-F-Ge)}render(){let{words:t,end:r,count:n}=this,s=Sr(this.history,r-this.span,r,n);if(s.filter(({actual:c})=>c!==void 0).length<2)return p`<div class="empty">${t.say("no_history")}</div>`;let o=Ar(this.history,r-this.span,r),a=s[this.cursor??-1],l=this.describe(a??s[n-1],o);return p`<div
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
        <svg width=${this.width} height=${Ae} aria-hidden="true">
          ${this.draw(s,o,a)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${a?p`<b>${l}</b>`:this.renderKey(o)}
      </div>`}draw(t,r,n){let{words:s,end:o,span:a}=this,l=Math.max(...t.map(({actual:m,expected:R})=>Math.max(m??0,R??0))),c=Er(Math.max(l,this.unit==="W"?10:3)),h=Ae-xn,u=(m=0)=>h-Math.max(m,0)/Math.max(...c)*(h-Ze),f=(m,R)=>m.map(H=>`${this.x(H.time).toFixed(1)},${u(R(H)).toFixed(1)}`).join(" "),v=m=>bt(t,m).map(R=>`M${f(R,H=>H[m])}h0`),y=bt(t,"expected").map(m=>`M${f(m,({actual:H=0,expected:Lr=0})=>Math.max(H,Lr))} ${f(m.reverse(),({actual:H})=>H)}z`),T=kr(o-a,o,(this.width-F)/(a>24*M?36:Mr),s.zoneOffset(o)).filter(m=>this.x(m)<this.width-Mr/2.5),$=m=>a>24*M?s.weekday(m):s.time(m,!1);return j`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${r.map(({kind:m,from:R,to:H})=>j`<rect class=${m} x=${this.x(R)} y=${Ze}
          width=${Math.max(this.x(H)-this.x(R),1)} height=${h-Ze} />`)}
      ${c.map(m=>j`<path class="rule" d="M${F} ${u(m)}H${this.width-Ge}" />
          <text x=${F-5} y=${u(m)+4} text-anchor="end">${s.number(m)}</text>`)}
      ${T.map(m=>j`<text x=${this.x(m)} y=${Ae-4} text-anchor="middle">${$(m)}</text>`)}
      <path class="gap" d=${y.join("")} />
      <path class="expected" d=${v("expected").join("")} />
      <path class="actual" d=${v("actual").join("")} />
      ${n?j`<path class="cursor" d="M${this.x(n.time)} ${Ze}V${h}" />`:""}`}renderKey(t){let r=[...new Set(t.map(({kind:s})=>s))],n=(s,o)=>p`<span><svg width="18" height="12">${s}</svg>${o}</span>`;return[n(j`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),n(j`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...r.map(s=>n(j`<rect class=${s} width="18" height="12" />`,this.words.say(s)))]}describe(t,r){let{words:n,unit:s}=this;if(!t)return"";let o=r.find(({from:l,to:c})=>l<=t.time&&t.time<c);return[...[n.time(t.time),`${n.say("actual")} ${n.amount(t.actual,s)}`,`${n.say("expected")} ${n.amount(t.expected,s)}`],...o?[n.say(o.kind)]:[]].join(" \xB7 ")}point(t){let r=(t.clientX-this.getBoundingClientRect().left-F)/(this.width-F-Ge);this.moveTo(Math.floor(r*this.count))}step(t){let r=Sn[t.key];r!==void 0&&(t.preventDefault(),this.moveTo((this.cursor??this.count-1)+r))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.count-1)}};C.styles=[P,b`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${Ae}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${Ae+44}px;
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
    `],g([A({attribute:!1})],C.prototype,"history",2),g([A({attribute:!1})],C.prototype,"end",2),g([A({attribute:!1})],C.prototype,"span",2),g([A({attribute:!1})],C.prototype,"unit",2),g([A({attribute:!1})],C.prototype,"words",2),g([w()],C.prototype,"width",2),g([w()],C.prototype,"cursor",2)});var Ee,Tr=d(()=>{"use strict";S();ye();gt();q();Y();vt();Ee=class extends O{dependencies(e){return[k(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return p``;let n=k(e);return p`
      ${X(t.say("panel"),n.map(({id:s,name:o,array:a})=>[s,`${o} (${N(e,a)})`]),r.panel??n[0]?.id,s=>this.change({panel:s}))}
      ${Fe(t.say("title"),r.title,s=>this.change({title:s}))}
      ${X(t.say("period"),Ke.map(s=>[`${s}`,t.say(`hours_${s}`)]),`${r.hours??24}`,s=>this.change({hours:Number(s)}))}
    `}};Ee.styles=[P,De]});function Rr(i){let e=_e(i);return{type:"sections",max_columns:2,sections:(e.length?e:[void 0]).flatMap(r=>{let n=B(i,r),s={type:"custom:pv-pfd-array-card",array:r,grid_options:{columns:"full"}},o=n.length>An?[]:n;return[{type:"grid",column_span:2,cards:[s]},...o.map(({id:a})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:a}]}))]})}}var An,Ye,ke,Or=d(()=>{"use strict";re();q();An=8;Ye=class extends HTMLElement{static generate(e,t){return Rr(t)}},ke=class extends HTMLElement{static generate(e,t){return{views:[{title:new E(t).say("solar"),...Rr(t)}]}}};ke.noEditor=!0});var Pn={};function wt(i,e){let t=()=>new E(document.querySelector("home-assistant")?.hass);return{...e,get name(){return t().say(`${i}_name`)},get description(){return t().say(`${i}_description`)}}}function kn(i,e){let t=k(i).find(({id:r})=>r===i.entities[e]?.device_id);return t?{config:{type:"custom:pv-pfd-panel-card",panel:t.id}}:null}var En,Hr=d(()=>{"use strict";fr();gr();_r();re();vt();Cr();Tr();q();Or();En={"pv-pfd-chart":C,"pv-pfd-panel-card":D,"pv-pfd-panel-editor":Ee,"pv-pfd-array-card":se,"pv-pfd-array-editor":Se,"pv-pfd-layout-editor":L,"ll-strategy-dashboard-pv-pfd":ke,"ll-strategy-view-pv-pfd":Ye};if(!customElements.get("pv-pfd-array-card")){for(let[i,e]of Object.entries(En))customElements.define(i,e);(window.customCards??=[]).push(wt("array",{type:"pv-pfd-array-card",preview:!0}),wt("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:kn})),(window.customStrategies??=[]).push(wt("strategy",{type:"pv-pfd",strategyType:"dashboard"}))}});function Nr(){customElements.get("home-assistant")??customElements.get("hc-main")?Promise.resolve().then(()=>(Hr(),Pn)):setTimeout(Nr,20)}Nr();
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
