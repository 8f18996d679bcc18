var Ur=Object.defineProperty;var Dr=Object.getOwnPropertyDescriptor;var d=(s,e,t)=>()=>{if(t)throw t[0];try{return s&&(e=s(s=0)),e}catch(r){throw t=[r],r}};var g=(s,e,t,r)=>{for(var n=r>1?void 0:r?Dr(e,t):e,o=s.length-1,i;o>=0;o--)(i=s[o])&&(n=(r?i(e,t,n):i(n))||n);return r&&n&&Ur(e,t,n),n};var Pe,Me,Xe,$t,ie,xt,v,St,Qe,Je=d(()=>{Pe=globalThis,Me=Pe.ShadowRoot&&(Pe.ShadyCSS===void 0||Pe.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Xe=Symbol(),$t=new WeakMap,ie=class{constructor(e,t,r){if(this._$cssResult$=!0,r!==Xe)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Me&&e===void 0){let r=t!==void 0&&t.length===1;r&&(e=$t.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&$t.set(t,e))}return e}toString(){return this.cssText}},xt=s=>new ie(typeof s=="string"?s:s+"",void 0,Xe),v=(s,...e)=>{let t=s.length===1?s[0]:e.reduce((r,n,o)=>r+(i=>{if(i._$cssResult$===!0)return i.cssText;if(typeof i=="number")return i;throw Error("Value passed to 'css' function must be a 'css' function result: "+i+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(n)+s[o+1],s[0]);return new ie(t,s,Xe)},St=(s,e)=>{if(Me)s.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let r=document.createElement("style"),n=Pe.litNonce;n!==void 0&&r.setAttribute("nonce",n),r.textContent=t.cssText,s.appendChild(r)}},Qe=Me?s=>s:s=>s instanceof CSSStyleSheet?(e=>{let t="";for(let r of e.cssRules)t+=r.cssText;return xt(t)})(s):s});var zr,jr,Ir,Wr,Br,qr,Ce,At,Fr,Vr,ae,le,Te,Et,N,ce=d(()=>{Je();Je();({is:zr,defineProperty:jr,getOwnPropertyDescriptor:Ir,getOwnPropertyNames:Wr,getOwnPropertySymbols:Br,getPrototypeOf:qr}=Object),Ce=globalThis,At=Ce.trustedTypes,Fr=At?At.emptyScript:"",Vr=Ce.reactiveElementPolyfillSupport,ae=(s,e)=>s,le={toAttribute(s,e){switch(e){case Boolean:s=s?Fr:null;break;case Object:case Array:s=s==null?s:JSON.stringify(s)}return s},fromAttribute(s,e){let t=s;switch(e){case Boolean:t=s!==null;break;case Number:t=s===null?null:Number(s);break;case Object:case Array:try{t=JSON.parse(s)}catch{t=null}}return t}},Te=(s,e)=>!zr(s,e),Et={attribute:!0,type:String,converter:le,reflect:!1,useDefault:!1,hasChanged:Te};Symbol.metadata??=Symbol("metadata"),Ce.litPropertyMetadata??=new WeakMap;N=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=Et){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let r=Symbol(),n=this.getPropertyDescriptor(e,r,t);n!==void 0&&jr(this.prototype,e,n)}}static getPropertyDescriptor(e,t,r){let{get:n,set:o}=Ir(this.prototype,e)??{get(){return this[t]},set(i){this[t]=i}};return{get:n,set(i){let a=n?.call(this);o?.call(this,i),this.requestUpdate(e,a,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??Et}static _$Ei(){if(this.hasOwnProperty(ae("elementProperties")))return;let e=qr(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(ae("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(ae("properties"))){let t=this.properties,r=[...Wr(t),...Br(t)];for(let n of r)this.createProperty(n,t[n])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[r,n]of t)this.elementProperties.set(r,n)}this._$Eh=new Map;for(let[t,r]of this.elementProperties){let n=this._$Eu(t,r);n!==void 0&&this._$Eh.set(n,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let n of r)t.unshift(Qe(n))}else e!==void 0&&t.push(Qe(e));return t}static _$Eu(e,t){let r=t.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let r of t.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return St(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,r){this._$AK(e,r)}_$ET(e,t){let r=this.constructor.elementProperties.get(e),n=this.constructor._$Eu(e,r);if(n!==void 0&&r.reflect===!0){let o=(r.converter?.toAttribute!==void 0?r.converter:le).toAttribute(t,r.type);this._$Em=e,o==null?this.removeAttribute(n):this.setAttribute(n,o),this._$Em=null}}_$AK(e,t){let r=this.constructor,n=r._$Eh.get(e);if(n!==void 0&&this._$Em!==n){let o=r.getPropertyOptions(n),i=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:le;this._$Em=n;let a=i.fromAttribute(t,o.type);this[n]=a??this._$Ej?.get(n)??a,this._$Em=null}}requestUpdate(e,t,r,n=!1,o){if(e!==void 0){let i=this.constructor;if(n===!1&&(o=this[e]),r??=i.getPropertyOptions(e),!((r.hasChanged??Te)(o,t)||r.useDefault&&r.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(i._$Eu(e,r))))return;this.C(e,t,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:r,reflect:n,wrapped:o},i){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,i??t??this[e]),o!==!0||i!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(t=void 0),this._$AL.set(e,t)),n===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[n,o]of this._$Ep)this[n]=o;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[n,o]of r){let{wrapped:i}=o,a=this[n];i!==!0||this._$AL.has(n)||a===void 0||this.C(n,void 0,o,a)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(t)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};N.elementStyles=[],N.shadowRootOptions={mode:"open"},N[ae("elementProperties")]=new Map,N[ae("finalized")]=new Map,Vr?.({ReactiveElement:N}),(Ce.reactiveElementVersions??=[]).push("2.1.2")});function Ut(s,e){if(!at(s)||!s.hasOwnProperty("raw"))throw Error("invalid template strings array");return Pt!==void 0?Pt.createHTML(e):e}function Y(s,e,t=s,r){if(e===L)return e;let n=r!==void 0?t._$Co?.[r]:t._$Cl,o=pe(e)?void 0:e._$litDirective$;return n?.constructor!==o&&(n?._$AO?.(!1),o===void 0?n=void 0:(n=new o(s),n._$AT(s,t,r)),r!==void 0?(t._$Co??=[])[r]=n:t._$Cl=n),n!==void 0&&(e=Y(s,n._$AS(s,e.values),n,r)),e}var it,kt,Re,Pt,Ht,z,Nt,Kr,V,ue,pe,at,Gr,et,de,Mt,Ct,q,Tt,Rt,Lt,lt,p,U,Hn,L,_,Ot,F,Zr,he,tt,me,X,rt,nt,st,ot,Yr,Dt,fe=d(()=>{it=globalThis,kt=s=>s,Re=it.trustedTypes,Pt=Re?Re.createPolicy("lit-html",{createHTML:s=>s}):void 0,Ht="$lit$",z=`lit$${Math.random().toFixed(9).slice(2)}$`,Nt="?"+z,Kr=`<${Nt}>`,V=document,ue=()=>V.createComment(""),pe=s=>s===null||typeof s!="object"&&typeof s!="function",at=Array.isArray,Gr=s=>at(s)||typeof s?.[Symbol.iterator]=="function",et=`[ 	
\f\r]`,de=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Mt=/-->/g,Ct=/>/g,q=RegExp(`>|${et}(?:([^\\s"'>=/]+)(${et}*=${et}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),Tt=/'/g,Rt=/"/g,Lt=/^(?:script|style|textarea|title)$/i,lt=s=>(e,...t)=>({_$litType$:s,strings:e,values:t}),p=lt(1),U=lt(2),Hn=lt(3),L=Symbol.for("lit-noChange"),_=Symbol.for("lit-nothing"),Ot=new WeakMap,F=V.createTreeWalker(V,129);Zr=(s,e)=>{let t=s.length-1,r=[],n,o=e===2?"<svg>":e===3?"<math>":"",i=de;for(let a=0;a<t;a++){let l=s[a],c,h,u=-1,m=0;for(;m<l.length&&(i.lastIndex=m,h=i.exec(l),h!==null);)m=i.lastIndex,i===de?h[1]==="!--"?i=Mt:h[1]!==void 0?i=Ct:h[2]!==void 0?(Lt.test(h[2])&&(n=RegExp("</"+h[2],"g")),i=q):h[3]!==void 0&&(i=q):i===q?h[0]===">"?(i=n??de,u=-1):h[1]===void 0?u=-2:(u=i.lastIndex-h[2].length,c=h[1],i=h[3]===void 0?q:h[3]==='"'?Rt:Tt):i===Rt||i===Tt?i=q:i===Mt||i===Ct?i=de:(i=q,n=void 0);let y=i===q&&s[a+1].startsWith("/>")?" ":"";o+=i===de?l+Kr:u>=0?(r.push(c),l.slice(0,u)+Ht+l.slice(u)+z+y):l+z+(u===-2?a:y)}return[Ut(s,o+(s[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},he=class s{constructor({strings:e,_$litType$:t},r){let n;this.parts=[];let o=0,i=0,a=e.length-1,l=this.parts,[c,h]=Zr(e,t);if(this.el=s.createElement(c,r),F.currentNode=this.el.content,t===2||t===3){let u=this.el.content.firstChild;u.replaceWith(...u.childNodes)}for(;(n=F.nextNode())!==null&&l.length<a;){if(n.nodeType===1){if(n.hasAttributes())for(let u of n.getAttributeNames())if(u.endsWith(Ht)){let m=h[i++],y=n.getAttribute(u).split(z),O=/([.?@])?(.*)/.exec(m);l.push({type:1,index:o,name:O[2],strings:y,ctor:O[1]==="."?rt:O[1]==="?"?nt:O[1]==="@"?st:X}),n.removeAttribute(u)}else u.startsWith(z)&&(l.push({type:6,index:o}),n.removeAttribute(u));if(Lt.test(n.tagName)){let u=n.textContent.split(z),m=u.length-1;if(m>0){n.textContent=Re?Re.emptyScript:"";for(let y=0;y<m;y++)n.append(u[y],ue()),F.nextNode(),l.push({type:2,index:++o});n.append(u[m],ue())}}}else if(n.nodeType===8)if(n.data===Nt)l.push({type:2,index:o});else{let u=-1;for(;(u=n.data.indexOf(z,u+1))!==-1;)l.push({type:7,index:o}),u+=z.length-1}o++}}static createElement(e,t){let r=V.createElement("template");return r.innerHTML=e,r}};tt=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,n=(e?.creationScope??V).importNode(t,!0);F.currentNode=n;let o=F.nextNode(),i=0,a=0,l=r[0];for(;l!==void 0;){if(i===l.index){let c;l.type===2?c=new me(o,o.nextSibling,this,e):l.type===1?c=new l.ctor(o,l.name,l.strings,this,e):l.type===6&&(c=new ot(o,this,e)),this._$AV.push(c),l=r[++a]}i!==l?.index&&(o=F.nextNode(),i++)}return F.currentNode=V,n}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},me=class s{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,n){this.type=2,this._$AH=_,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=n,this._$Cv=n?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=Y(this,e,t),pe(e)?e===_||e==null||e===""?(this._$AH!==_&&this._$AR(),this._$AH=_):e!==this._$AH&&e!==L&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Gr(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==_&&pe(this._$AH)?this._$AA.nextSibling.data=e:this.T(V.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,n=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=he.createElement(Ut(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===n)this._$AH.p(t);else{let o=new tt(n,this),i=o.u(this.options);o.p(t),this.T(i),this._$AH=o}}_$AC(e){let t=Ot.get(e.strings);return t===void 0&&Ot.set(e.strings,t=new he(e)),t}k(e){at(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,n=0;for(let o of e)n===t.length?t.push(r=new s(this.O(ue()),this.O(ue()),this,this.options)):r=t[n],r._$AI(o),n++;n<t.length&&(this._$AR(r&&r._$AB.nextSibling,n),t.length=n)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=kt(e).nextSibling;kt(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},X=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,n,o){this.type=1,this._$AH=_,this._$AN=void 0,this.element=e,this.name=t,this._$AM=n,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=_}_$AI(e,t=this,r,n){let o=this.strings,i=!1;if(o===void 0)e=Y(this,e,t,0),i=!pe(e)||e!==this._$AH&&e!==L,i&&(this._$AH=e);else{let a=e,l,c;for(e=o[0],l=0;l<o.length-1;l++)c=Y(this,a[r+l],t,l),c===L&&(c=this._$AH[l]),i||=!pe(c)||c!==this._$AH[l],c===_?e=_:e!==_&&(e+=(c??"")+o[l+1]),this._$AH[l]=c}i&&!n&&this.j(e)}j(e){e===_?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},rt=class extends X{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===_?void 0:e}},nt=class extends X{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==_)}},st=class extends X{constructor(e,t,r,n,o){super(e,t,r,n,o),this.type=5}_$AI(e,t=this){if((e=Y(this,e,t,0)??_)===L)return;let r=this._$AH,n=e===_&&r!==_||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,o=e!==_&&(r===_||n);n&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},ot=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){Y(this,e)}},Yr=it.litHtmlPolyfillSupport;Yr?.(he,me),(it.litHtmlVersions??=[]).push("3.3.3");Dt=(s,e,t)=>{let r=t?.renderBefore??e,n=r._$litPart$;if(n===void 0){let o=t?.renderBefore??null;r._$litPart$=n=new me(e.insertBefore(ue(),o),o,void 0,t??{})}return n._$AI(s),n}});var ct,w,Xr,zt=d(()=>{ce();ce();fe();fe();ct=globalThis,w=class extends N{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Dt(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return L}};w._$litElement$=!0,w.finalized=!0,ct.litElementHydrateSupport?.({LitElement:w});Xr=ct.litElementPolyfillSupport;Xr?.({LitElement:w});(ct.litElementVersions??=[]).push("4.2.2")});var jt=d(()=>{});var $=d(()=>{ce();fe();zt();jt()});var It=d(()=>{});function x(s){return(e,t)=>typeof t=="object"?Jr(s,e,t):((r,n,o)=>{let i=n.hasOwnProperty(o);return n.constructor.createProperty(o,r),i?Object.getOwnPropertyDescriptor(n,o):void 0})(s,e,t)}var Qr,Jr,dt=d(()=>{ce();Qr={attribute:!0,type:String,converter:le,reflect:!1,hasChanged:Te},Jr=(s=Qr,e,t)=>{let{kind:r,metadata:n}=t,o=globalThis.litPropertyMetadata.get(n);if(o===void 0&&globalThis.litPropertyMetadata.set(n,o=new Map),r==="setter"&&((s=Object.create(s)).wrapped=!0),o.set(t.name,s),r==="accessor"){let{name:i}=t;return{set(a){let l=e.get.call(this);e.set.call(this,a),this.requestUpdate(i,l,s,!0,a)},init(a){return a!==void 0&&this.C(i,void 0,s,a),a}}}if(r==="setter"){let{name:i}=t;return function(a){let l=this[i];e.call(this,a),this.requestUpdate(i,l,s,!0,a)}}throw Error("Unsupported decorator location: "+r)}});function b(s){return x({...s,state:!0,attribute:!1})}var Wt=d(()=>{dt();});var Bt=d(()=>{});var Q=d(()=>{});var qt=d(()=>{Q();});var Ft=d(()=>{Q();});var Vt=d(()=>{Q();});var Kt=d(()=>{Q();});var Gt=d(()=>{Q();});var J=d(()=>{It();dt();Wt();Bt();qt();Ft();Vt();Kt();Gt()});var Zt,Yt,He,Xt=d(()=>{Zt={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},Yt=s=>(...e)=>({_$litDirective$:s,values:e}),He=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}}});var Qt,en,j,Jt=d(()=>{fe();Xt();Qt="important",en=" !"+Qt,j=Yt(class extends He{constructor(s){if(super(s),s.type!==Zt.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((e,t)=>{let r=s[t];return r==null?e:e+`${t=t.includes("-")?t:t.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${r};`},"")}update(s,[e]){let{style:t}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(e)),this.render(e);for(let r of this.ft)e[r]==null&&(this.ft.delete(r),r.includes("-")?t.removeProperty(r):t[r]=null);for(let r in e){let n=e[r];if(n!=null){this.ft.add(r);let o=typeof n=="string"&&n.endsWith(en);r.includes("-")||o?t.setProperty(r,o?n.slice(0,-11):n,o?Qt:""):t[r]=n}}return L}})});var Ne=d(()=>{Jt()});var tr,er=d(()=>{tr={ok:"OK",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Batterie begrenzt die Laderegler, daher wird kein Modul bewertet.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"Es h\xE4lt mit seinen Nachbarn mit.",watching:"Gerade {percent} unter seinen Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"Seit {time} um {percent} unter seinen Nachbarn.",alert_on:"Schatten wurde erkannt.",next_test:"Getrennt; n\xE4chster Test um {time}.",diode:"Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Bis zum n\xE4chsten Test getrennt.",why_overheating:"Um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"Es liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"Es liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"Nicht bewertet: Es kommt kein Messwert an.",why_frozen:"Nicht bewertet: Der Messwert ist eingefroren.",why_awaiting:"Die Pause ist vorbei. Es wartet auf das Zuschalten.",why_switched_off:"Es wurde abgeschaltet und bleibt aus.",why_settling:"Gerade zugeschaltet. Der Laderegler sucht den Arbeitspunkt.",why_limited:"Nicht bewertet: Die Batterie begrenzt den Laderegler.",why_limit_inferred:"Nicht bewertet: Die Batterie scheint die Laderegler zu begrenzen.",why_charger_off:"Es liefert nichts: Der Laderegler ist aus oder erkennt kein Modul.",why_low_light:"Nicht bewertet: Es ist zu dunkel.",why_no_reference:"Nicht bewertet: Es gibt kein Modul zum Vergleich.",why_sun_unknown:"Nicht bewertet: Standort oder Kurs ist unbekannt.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung."}});var ut,rr=d(()=>{ut={ok:"OK",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The battery is holding the chargers back, so no panel is judged.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"It keeps up with its neighbours.",watching:"{percent} below its neighbours just now. No alert unless that lasts.",below_since:"{percent} below its neighbours since {time}.",alert_on:"Shade was found.",next_test:"Cut off; next test at {time}.",diode:"A bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"Cut off until the next test.",why_overheating:"Overheated at {time}. Look at it before you reset it.",why_weak:"It gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"It gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"Not judged: no reading arrives from it.",why_frozen:"Not judged: its reading has frozen.",why_awaiting:"Its rest is over. It is waiting to be reconnected.",why_switched_off:"It was switched off, and is left off.",why_settling:"Just reconnected. Its charger is finding the power point.",why_limited:"Not judged: the battery is holding its charger back.",why_limit_inferred:"Not judged: the battery seems to be holding the chargers back.",why_charger_off:"It gives nothing: its charger is off, or sees no panel.",why_low_light:"Not judged: there is too little light.",why_no_reference:"Not judged: there is no panel to compare it with.",why_sun_unknown:"Not judged: the location or the heading is unknown.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up."}});var sr,nr=d(()=>{sr={ok:"Bien",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"La bater\xEDa limita los cargadores, as\xED que no se eval\xFAa ning\xFAn panel.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"Rinde igual que sus vecinos.",watching:"Ahora un {percent} por debajo de sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"Un {percent} por debajo de sus vecinos desde {time}.",alert_on:"Se detect\xF3 sombra.",next_test:"Cortado; pr\xF3xima prueba: {time}.",diode:"Un diodo de bypass conduce.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Cortado hasta la pr\xF3xima prueba.",why_overheating:"Sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"Rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"No produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"Sin evaluar: no llega ninguna lectura.",why_frozen:"Sin evaluar: su lectura est\xE1 congelada.",why_awaiting:"Termin\xF3 su pausa. Espera a ser reconectado.",why_switched_off:"Lo han desconectado y se queda as\xED.",why_settling:"Reci\xE9n reconectado. El cargador busca el punto de m\xE1xima potencia.",why_limited:"Sin evaluar: la bater\xEDa limita su cargador.",why_limit_inferred:"Sin evaluar: la bater\xEDa parece limitar los cargadores.",why_charger_off:"No produce: su cargador est\xE1 apagado o no detecta el panel.",why_low_light:"Sin evaluar: hay muy poca luz.",why_no_reference:"Sin evaluar: no hay otro panel con el que compararlo.",why_sun_unknown:"Sin evaluar: se desconoce la ubicaci\xF3n o el rumbo.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada."}});var sn,on,an,or,S,ee=d(()=>{"use strict";er();rr();nr();sn={de:tr,en:ut,es:sr},on={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},an=864e5,or=new Map,S=class{constructor(e){this.hass=e;this.language=e?.locale.language??"en"}say(e,t={}){return(sn[this.language.split("-")[0]??""]??ut)[e].replace(/\{(\w+)\}/g,(n,o)=>t[o]??"")}number(e,t=0){let r=this.hass?.locale.number_format??"language",n=[r,this.language,t].join(),o=or.get(n)??new Intl.NumberFormat(r==="system"?void 0:on[r]??this.language,{minimumFractionDigits:t,maximumFractionDigits:t,useGrouping:r!=="none"});return or.set(n,o),o.format(e)}amount(e,t){return e===void 0?"\u2013":`${this.number(e,t==="W"||t==="%"?0:1)}\xA0${t}`}time(e,t=Math.abs(Date.now()-e)>.75*an){let r=this.hass?.locale.time_format,n=r==="12"?"h12":r==="24"?"h23":void 0;return new Date(e).toLocaleString(r==="system"?void 0:this.language,{weekday:t?"short":void 0,hour:"numeric",minute:"2-digit",hourCycle:n,timeZone:this.zone})}weekday(e){return new Date(e).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(e){let t=new Date(e).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${t.replace(" ","T")}Z`)-Math.floor(e/1e3)*1e3}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}}});function Le(s,e,t){if(e!==void 0&&!t.includes(e))throw new Error(`${s} must be one of: ${t.join(", ")}`)}var M,ge=d(()=>{"use strict";$();J();ee();M=class extends w{constructor(){super(...arguments);this.config={};this.shown=[]}get hass(){return this.latest}set hass(t){this.latest=t;let r=t?[t.locale,t.config.time_zone,...this.dependencies(t)]:[];(r.length!==this.shown.length||r.some((n,o)=>n!==this.shown[o]))&&(this.shown=r,this.requestUpdate())}setConfig(t){this.config=t,this.hass=this.latest}get words(){return new S(this.latest)}change(t){let r=Object.entries({...this.config,...t}).filter(([,o])=>o!==void 0),n=Object.fromEntries(r);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}};g([b()],M.prototype,"config",2)});function te(s){return p`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ln[s]} /></svg>`}var ir,ln,Ue=d(()=>{"use strict";$();ir="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",ln={ok:"M5 13l4 4L19 7",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:ir,bypassed:`${ir}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",no_output:"M6 6l12 12M18 6L6 18",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"}});function T(s,e){return s.devices[e]?.name_by_user??s.devices[e]?.name??""}function A(s){let e=ar.get(s.entities);if(e?.devices===s.devices)return e.panels;let t={};for(let[n,o]of Object.entries(s.entities))o?.platform==="pv_pfd"&&o.device_id&&o.translation_key&&((t[o.device_id]??={})[o.translation_key]=n);let r=Object.entries(t).filter(([n,o])=>o.status&&s.devices[n]).map(([n,o])=>({id:n,entities:o,name:T(s,n),array:s.devices[n]?.via_device_id??""})).sort((n,o)=>n.name.localeCompare(o.name,void 0,{numeric:!0}));return ar.set(s.entities,{devices:s.devices,panels:r}),r}function ye(s){return[...new Set(A(s).map(t=>t.array))].sort((t,r)=>T(s,t).localeCompare(T(s,r)))}function I(s,e=ye(s)[0]){return A(s).filter(t=>t.array===e)}function K(s,e,t){return s.states[e.entities[t]??""]}function _e(s){return s.entities.power?"power":"current"}function pt(s){let e=s?.attributes.unit_of_measurement;return typeof e=="string"&&e.length===2?dn[e.charAt(0)]??1:1}function ht(s,e=1){let t=parseFloat(s??"");return Number.isFinite(t)?t*e:void 0}function ve(s,e){let t=i=>{let a=K(s,e,i);return ht(a?.state,pt(a))},r=K(s,e,"status"),n=cn.find(i=>i===r?.state)??"no_data",o=t("relative_deviation");return{...e,status:n==="ok"&&(o??0)>=10?"checking":n,output:t(_e(e)),unit:e.entities.power?"W":"A",deviation:t("deviation"),shortfall:o,voltage:t("voltage"),facts:r?.attributes??{},alert:K(s,e,"shading")?.attributes??{}}}function be(s,e){let t=K(s,e,"status")?.attributes??{};return typeof t.relay=="string"?{entityId:t.relay,inverted:t.relay_inverted===!0}:e.entities.charger?{entityId:e.entities.charger,inverted:!1}:void 0}function De(s,e){let t=["status","shading",_e(e),"deviation","relative_deviation","voltage"];return[e.id,e.name,...t.map(r=>K(s,e,r))]}var cn,dn,ar,W=d(()=>{"use strict";cn=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data"],dn={m:.001,k:1e3,M:1e6},ar=new WeakMap});var E,ze,je,G=d(()=>{"use strict";$();E=v`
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
`,ze=v`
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
`,je=v`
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
`});function un(s,e){let t=Math.min(Math.max(e,0),1)*(s.length-1),r=Math.min(Math.floor(t),s.length-2);return`color-mix(in srgb, ${s[r]}, ${s[r+1]} ${Math.round(100*(t-r))}%)`}function cr(s,e){let t=o=>({deviation:o.shortfall,power:o.output,voltage:o.voltage})[s],r=s==="deviation"?30:Math.max(0,...e.map(o=>t(o)??0)),n=s==="deviation"?4:0;return{top:r,unit:{deviation:"%",power:e[0]?.unit??"W",voltage:"V"}[s],gradient:`linear-gradient(to right, ${lr[s].join()})`,colour(o){let i=t(o);return i===void 0?void 0:un(lr[s],r?(i-n)/(r-n):0)}}}var Ie,lr,mt=d(()=>{"use strict";Ie=["deviation","power","voltage"],lr={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]}});function We(s){return s.landscape?[3,2]:[2,3]}function we(s){let{x:e,y:t}=s??{};return[e,t].every(r=>Number.isInteger(r)&&r>=0&&r<=100)}function ft(s,e){let[t,r]=We(s);return e.every(n=>{let[o,i]=We(n);return s.x>=n.x+o||n.x>=s.x+t||s.y>=n.y+i||n.y>=s.y+r})}function $e(s){let e=Object.values(s),t=r=>Math.max(0,...e.map(n=>(r?n.y:n.x)+We(n)[r]));return[t(0),t(1)]}function xe(s,e){let t={};for(let o of s){let i=e[o];i&&ft(i,Object.values(t))&&(t[o]=i)}let[,r]=$e(t),n=Math.max(4,Math.ceil(Math.sqrt(s.length)));return s.filter(o=>!t[o]).forEach((o,i)=>t[o]={x:2*(i%n),y:r+3*Math.floor(i/n)}),t}function Be(s){let[e,t]=We(s);return`${s.y+1} / ${s.x+1} / span ${t} / span ${e}`}var qe=d(()=>{"use strict"});function dr(s,e){let t=pn.map(o=>({status:o,names:s.filter(i=>i.status===o).map(i=>i.name)})).filter(({names:o})=>o.length),[r]=t;if(!r)return{status:"ok",text:e.say("all_ok")};if(r.names.length===s.length){let{status:o}=r;if(o==="no_data"||o==="limited"||o==="low_light")return{status:o,text:e.say(`all_${o}`)}}let n=t.map(({status:o,names:i})=>{let a=e.say("panel_count",{count:e.number(i.length)});return`${e.say(o)}: ${i.length>3?a:i.join(", ")}`});return{status:r.status,text:n.join(" \xB7 ")}}var pn,ur=d(()=>{"use strict";pn=["overheating","no_output","bypassed","shaded","cut_off","no_data","weak","checking","limited","low_light"]});function hn(s,e){if(e===void 0)return"\xA0";let t=Math.round(e);return(t>0?"\u2212":t<0?"+":"\xB1")+s.amount(Math.abs(t),"%")}function pr(s,e,t,r){let n=j({"--colour":t.colour,gridArea:t.area});return p`<button class="tile ${s.status}" style=${n} aria-haspopup="dialog" @click=${r}>
    <span class="name">${s.name}</span>
    <span class="output">${e.amount(s.output,s.unit)}</span>
    <span>${hn(e,s.shortfall)}</span>
    <span class="status">${te(s.status)} ${e.say(s.status)}</span>
  </button>`}var hr,mr=d(()=>{"use strict";$();Ne();Ue();hr=v`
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
  .no_output {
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
`});var re,fr=d(()=>{"use strict";$();J();Ne();ge();Ue();W();G();mt();qe();ur();mr();re=class extends M{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(e){if(Le("color_by",e.color_by,Ie),!Object.values(e.layout??{}).every(we))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(e)}getCardSize(){return 2+2*Math.ceil((this.hass?I(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}dependencies(e){let t=I(e,this.config.array),r=n=>e.states[be(e,n)?.entityId??""];return[T(e,t[0]?.array??""),...t.flatMap(n=>[...De(e,n),r(n)])]}render(){let{hass:e,words:t,config:r}=this,n=e?I(e,r.array).map(c=>ve(e,c)):[],[o]=n;if(!e||!o)return p`<div class="card">${t.say(r.array?"array_gone":"no_array")}</div>`;let i=n.flatMap(c=>c.unit===o.unit?c.output??[]:[]),a=i.length?i.reduce((c,h)=>c+h):void 0,l=dr(n,t);return p`<section class="card">
      <header>
        <h2>${r.title??T(e,o.array)}</h2>
        <span class="total">${t.amount(a,o.unit)}</span>
      </header>
      <p class="verdict" role="status">${te(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(n)} ${this.renderDetail()}
    </section>`}renderTiles(e){let{words:t,config:r}=this,n=r.color_by??"deviation",o=cr(n,e),i=e.map(({id:m})=>m),a=r.layout&&xe(i,r.layout),[l,c]=$e(a??{}),h=({id:m})=>a?.[m]?a[m].y*1e3+a[m].x:0,u=[...e].sort((m,y)=>h(m)-h(y)).map(m=>{let y=a?.[m.id],O={colour:o.colour(m),area:y&&Be(y)};return pr(m,t,O,()=>this.open(m))});return p`<div class="deck">
        <div
          class=${a?"placed":"automatic"}
          style=${j({"--columns":l,"--rows":c})}
        >
          ${u}
        </div>
      </div>
      <div class="legend" aria-hidden="true">
        ${t.say(`by_${n}`)}: ${t.number(0)}
        <span class="ramp" style=${j({background:o.gradient})}></span>
        ${t.amount(o.top,o.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let e=({target:t})=>t instanceof HTMLDialogElement&&t.close();return p`<dialog
      aria-label=${this.detail.name}
      @close=${()=>this.detail=void 0}
      @click=${e}
    >
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(e){let t=document.createElement("pv-pfd-panel-card");t.setConfig({panel:e.id}),this.detail={card:t,name:e.name}}updated(){let e=this.renderRoot.querySelector("dialog");e&&!e.open&&this.isConnected&&e.showModal()}};re.styles=[E,ze,hr,v`
      .deck {
        margin: -4px;
        padding: 2px;
        overflow-x: auto;
        container-type: inline-size;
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
    `],g([b()],re.prototype,"detail",2)});function Z(s,e,t,r){let n=!e.some(([o])=>o===t);return p`<label>
    ${s}
    <select @change=${o=>r(o.target.value)}>
      ${n?p`<option selected disabled></option>`:""}
      ${e.map(([o,i])=>p`<option value=${o} .selected=${o===t}>${i}</option>`)}
    </select>
  </label>`}function Fe(s,e,t){return p`<label>${s} <input .value=${e??""} @input=${n=>t(n.target.value||void 0)} /></label>`}var gt=d(()=>{"use strict";$()});var Se,gr=d(()=>{"use strict";$();ge();gt();W();G();mt();qe();Se=class extends M{dependencies(e){return[A(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return p``;let n=ye(e),o=I(e,r.array),i=o.map(({id:a})=>a);return p`
      ${Z(t.say("array"),n.map(a=>[a,T(e,a)]),r.array??n[0],a=>this.change({array:a,layout:void 0}))}
      ${Fe(t.say("title"),r.title,a=>this.change({title:a}))}
      ${Z(t.say("colour_by"),Ie.map(a=>[a,t.say(`by_${a}`)]),r.color_by??"deviation",a=>this.change({color_by:a}))}
      ${Z(t.say("layout"),[["automatic",t.say("layout_automatic")],["own",t.say("layout_own")]],r.layout?"own":"automatic",a=>this.change({array:o[0]?.array,layout:a==="own"?xe(i,{}):void 0}))}
      ${r.layout&&p`<pv-pfd-layout-editor
          .panels=${o}
          .layout=${xe(i,r.layout)}
          .words=${t}
          @layout-changed=${a=>this.change({layout:a.detail})}
        ></pv-pfd-layout-editor>`}
    `}};Se.styles=[E,je]});var ne,yr,fn,R,_r=d(()=>{"use strict";$();J();Ne();ee();G();qe();ne=26,yr=4,fn={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},R=class extends w{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new S}render(){let[t,r]=$e(this.layout),n=j({"--columns":Math.max(t+yr,12),"--rows":r+yr});return p`<div class="scroller">
        <div class="board" style=${n}>${this.panels.map(o=>this.renderPanel(o))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:t,name:r}){let n=t===this.chosen?this.drag?.to:void 0,o=n??this.layout[t]??{x:0,y:0},i={name:r,column:`${o.x+1}`,row:`${o.y+1}`};return p`<button
      class="panel ${n&&!this.fits(n)?"blocked":""}"
      style=${j({gridArea:Be(o)})}
      aria-label=${this.words.say("layout_place",i)}
      aria-pressed=${t===this.chosen}
      @focus=${()=>this.chosen=t}
      @pointerdown=${a=>this.grab(a,t,o)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${r}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(t,r,n){t.currentTarget.setPointerCapture(t.pointerId),this.chosen=r,this.drag={fromX:t.clientX,fromY:t.clientY,to:n}}move(t){let{drag:r,place:n}=this;if(!r||!n)return;let o=Math.max(n.x+Math.round((t.clientX-r.fromX)/ne),0),i=Math.max(n.y+Math.round((t.clientY-r.fromY)/ne),0);this.drag={...r,to:{...n,x:o,y:i}}}drop(){let t=this.drag?.to;this.drag=void 0,t&&t!==this.place&&this.fits(t)&&this.put(t)}step(t){let r=fn[t.key];if(r&&this.place)this.slide({...this.place,x:this.place.x+r[0],y:this.place.y+r[1]},r);else if(t.key.toLowerCase()==="r")this.turn();else return;t.preventDefault(),t.stopPropagation()}turn(){if(!this.place)return;let{x:t,y:r,landscape:n}=this.place;this.slide(n?{x:t,y:r}:{x:t,y:r,landscape:!0},[0,1])}slide(t,[r,n]){let o=t;for(;we(o)&&!this.fits(o);)o={...o,x:o.x+r,y:o.y+n};this.fits(o)&&this.put(o)}fits(t){let r=Object.entries(this.layout).flatMap(([n,o])=>n===this.chosen?[]:o);return we(t)&&ft(t,r)}put(t){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:t}}))}};R.styles=[E,v`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${ne}px) / repeat(var(--columns), ${ne}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${ne}px ${ne}px;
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
    `],g([x({attribute:!1})],R.prototype,"panels",2),g([x({attribute:!1})],R.prototype,"layout",2),g([x({attribute:!1})],R.prototype,"words",2),g([b()],R.prototype,"chosen",2),g([b()],R.prototype,"drag",2)});function vr(s,e,t){return s.callWS({type:"history/history_during_period",start_time:new Date(t).toISOString(),entity_ids:e,minimal_response:!0,no_attributes:!0})}function yn(s,e,t,r){return t>=r?Promise.resolve({}):s.callWS({type:"recorder/statistics_during_period",start_time:new Date(t).toISOString(),end_time:new Date(r).toISOString(),statistic_ids:e,period:"5minute",types:["mean"]})}async function br(s,e,t){let r=Date.now(),n=r-Math.min(t,gn),o=[_e(e),"deviation"].flatMap(u=>e.entities[u]??[]),i=e.entities.status??"",[a,l,c]=await Promise.all([vr(s,o,n),yn(s,o,r-t,n),vr(s,[i],r-t)]),h=u=>{let m=e.entities[u]??"",y=pt(K(s,e,u));return(l[m]??[]).flatMap(({start:se,end:oe,mean:f})=>[[se,typeof f=="number"?f*y:void 0],[Math.min(oe,n),void 0]]).concat((a[m]??[]).map(({s:se,lu:oe})=>[oe*1e3,ht(se,y)]))};return{output:h(_e(e)),deviation:h("deviation"),status:(c[i]??[]).map(({s:u,lu:m})=>[m*1e3,u])}}function yt(s,e,t,r){let n=s[s.length-1];for((!n||n[1]!==t)&&s.push([Math.max(e,n?.[0]??e),t]);(s[1]?.[0]??e)<e-r;)s.shift()}function wr(s,e,t,r){yt(s.output,t,e.output,r),yt(s.deviation,t,e.deviation,r),yt(s.status,t,e.status,r)}function _t(s,e,t,r){let n=(t-e)/r,o=Array.from({length:r},()=>({sum:0,weight:0}));return s.forEach(([i,a],l)=>{let c=s[l+1]?.[0]??t;if(a!==void 0)for(let h=Math.max(Math.floor((i-e)/n),0);e+h*n<c;h++){let u=o[h];if(!u)break;let m=Math.min(c,e+(h+1)*n)-Math.max(i,e+h*n);u.sum+=a*m,u.weight+=m}}),o.map(({sum:i,weight:a})=>a>0?i/a:void 0)}var k,gn,Ve=d(()=>{"use strict";W();k=36e5,gn=24*k});function $r(s,e){let{status:t,facts:r,alert:n}=s,o=c=>typeof c=="string"?e.time(Date.parse(c)):"",i=c=>e.amount(c,"%"),a=typeof n.shortfall=="number"?e.say("below_since",{percent:i(n.shortfall),time:o(n.since)}):e.say("alert_on");if(t==="overheating")return e.say("why_overheating",{time:o(r.since)});if(r.reason==="resting")return`${a} ${e.say(n.next_test?"next_test":"why_resting",{time:o(n.next_test)})}`;if(t==="bypassed")return`${a} ${e.say("diode")}`;if(t==="shaded")return`${a} ${e.say(n.risk==="low"?"risk_low":"risk_high")}`;let l=_n[String(r.reason)];return l?e.say(l):t==="no_data"?e.say("why_no_data"):t==="no_output"?e.say("why_no_output"):t==="weak"?e.say("why_weak"):t==="checking"?e.say("watching",{percent:i(s.shortfall)}):e.say("keeps_up")}var _n,xr=d(()=>{"use strict";_n={frozen:"why_frozen",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown"}});var Ke,vn,bn,D,vt=d(()=>{"use strict";$();J();ge();Ue();W();G();Ve();xr();Ke=[1,24,168],vn=["switch","input_boolean","light"],bn=5*6e4,D=class extends M{constructor(){super(...arguments);this.recorderFailed=!1;this.switchError="";this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(t){return{panel:A(t)[0]?.id}}setConfig(t){Le("hours",t.hours,Ke),this.chosenHours=void 0,super.setConfig(t)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(t){return A(t).find(({id:r})=>r===(this.config.panel??r))}dependencies(t){let r=this.find(t);return r?[...De(t,r),t.states[be(t,r)?.entityId??""]]:[]}willUpdate(){let{hass:t}=this,r=t&&this.find(t);if(!t||!r)return;let n=JSON.stringify([r.entities,this.hours]);n!==this.loaded&&(this.history=void 0),(n!==this.loaded||Date.now()-this.drawnAt>bn)&&this.load(t,r,n),this.drawnAt=Date.now(),this.history&&wr(this.history,ve(t,r),this.drawnAt,this.hours*k)}async load(t,r,n){this.loaded=n;let o=await br(t,r,this.hours*k).catch(()=>{});n===this.loaded&&(this.recorderFailed=!o,this.history=o??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:t,words:r,config:n}=this,o=t&&this.find(t);if(!t||!o)return p`<div class="card">${r.say(n.panel?"panel_gone":"no_array")}</div>`;let i=ve(t,o),a=Ke.map(l=>p`<button
          class="plain"
          aria-pressed=${l===this.hours}
          @click=${()=>this.chosenHours=l}
        >
          ${r.say(`hours_${l}`)}
        </button>`);return p`<section class="card">
      <header>
        <h2>${n.title??i.name}</h2>
        <span class="total">${r.amount(i.output,i.unit)}</span>
      </header>
      <p class="verdict">${te(i.status)}<span>${$r(i,r)}</span></p>
      ${this.history?p`<pv-pfd-chart
              .history=${this.history}
              .end=${this.drawnAt}
              .span=${this.hours*k}
              .unit=${i.unit}
              .words=${r}
            ></pv-pfd-chart>`:p`<div class="loading">${r.say("loading")}</div>`}
      <footer>
        <div role="group" aria-label=${r.say("period")}>${a}</div>
        ${this.renderSwitch(t,i)}
      </footer>
      ${this.recorderFailed?p`<p class="note">${r.say("history_failed")}</p>`:""}
      ${this.switchError?p`<p class="note" role="alert">${this.switchError}</p>`:""}
    </section>`}renderSwitch(t,r){let n=be(t,r);if(!n)return"";let o=t.states[n.entityId]?.state,i=o==="on"||o==="off",a=i&&o==="on"!==n.inverted,l=n.entityId.split(".")[0]??"",c=()=>{this.switchError="",t.callService(l,o==="on"?"turn_off":"turn_on",{entity_id:n.entityId}).catch(h=>this.switchError=h.message??"")};return p`<label>
      <span aria-hidden="true"
        >${this.words.say(i?a?"connected":"cut_off":"switch_unknown")}</span
      >
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:r.name})}
        aria-checked=${a}
        ?disabled=${!i||!vn.includes(l)}
        @click=${c}
      ></button>
    </label>`}};D.styles=[E,ze,v`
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
    `],g([b()],D.prototype,"chosenHours",2),g([b()],D.prototype,"history",2),g([b()],D.prototype,"recorderFailed",2),g([b()],D.prototype,"switchError",2)});function Sr(s,e,t,r){let n=_t(s.deviation,e,t,r);return _t(s.output,e,t,r).map((o,i)=>{let a=n[i],l=o===void 0||a===void 0?void 0:Math.max(o+a,0);return{time:e+(i+.5)*(t-e)/r,actual:o,expected:l}})}function Ar(s,e,t){return s.status.flatMap(([r,n],o)=>{let i=wn[n??""],a=s.status[o+1]?.[0]??t;return i&&a>e?{kind:i,from:Math.max(r,e),to:a}:[]})}function bt(s,e){let t=[[]];for(let r of s)r[e]===void 0?t.push([]):t[t.length-1]?.push(r);return t.filter(r=>r.length)}function Er(s){let e=10**Math.floor(Math.log10(s/4)),t=e*([1,2,5].find(r=>r*e*4>=s)??10);return Array.from({length:Math.ceil(s/t)+1},(r,n)=>n*t)}function kr(s,e,t,r){let n=$n.find(i=>(e-s)/i<=t)??96*k,o=Math.ceil((s+r)/n)*n-r;return Array.from({length:Math.floor((e-o)/n)+1},(i,a)=>o+a*n)}var wn,$n,Pr=d(()=>{"use strict";Ve();wn={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},$n=[1/6,1/4,1/2,1,3,6,12,24,48].map(s=>s*k)});var Ae,B,Ge,Ze,xn,Mr,Sn,P,Cr=d(()=>{"use strict";$();J();ee();G();Ve();Pr();Ae=170,[B,Ge,Ze,xn]=[38,4,8,20],Mr=60,Sn={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},P=class extends w{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=k;this.unit="W";this.words=new S;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-B-Ge)/2),10)}x(t){return B+(1-(this.end-t)/this.span)*(this.width-B-Ge)}render(){let{words:t,end:r,count:n}=this,o=Sr(this.history,r-this.span,r,n);if(o.filter(({actual:c})=>c!==void 0).length<2)return p`<div class="empty">${t.say("no_history")}</div>`;let i=Ar(this.history,r-this.span,r),a=o[this.cursor??-1],l=this.describe(a??o[n-1],i);return p`<div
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
          ${this.draw(o,i,a)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${a?p`<b>${l}</b>`:this.renderKey(i)}
      </div>`}draw(t,r,n){let{words:o,end:i,span:a}=this,l=Math.max(...t.map(({actual:f,expected:H})=>Math.max(f??0,H??0))),c=Er(Math.max(l,this.unit==="W"?10:3)),h=Ae-xn,u=(f=0)=>h-f/Math.max(...c)*(h-Ze),m=(f,H)=>f.map(C=>`${this.x(C.time).toFixed(1)},${u(H(C)).toFixed(1)}`).join(" "),y=f=>bt(t,f).map(H=>`M${m(H,C=>C[f])}h0`),O=bt(t,"expected").map(f=>`M${m(f,({actual:C=0,expected:Lr=0})=>Math.max(C,Lr))} ${m(f.reverse(),({actual:C})=>C)}z`),se=kr(i-a,i,(this.width-B)/(a>24*k?36:Mr),o.zoneOffset(i)).filter(f=>this.x(f)<this.width-Mr/2.5),oe=f=>a>24*k?o.weekday(f):o.time(f,!1);return U`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${r.map(({kind:f,from:H,to:C})=>U`<rect class=${f} x=${this.x(H)} y=${Ze}
          width=${Math.max(this.x(C)-this.x(H),1)} height=${h-Ze} />`)}
      ${c.map(f=>U`<path class="rule" d="M${B} ${u(f)}H${this.width-Ge}" />
          <text x=${B-5} y=${u(f)+4} text-anchor="end">${o.number(f)}</text>`)}
      ${se.map(f=>U`<text x=${this.x(f)} y=${Ae-4} text-anchor="middle">${oe(f)}</text>`)}
      <path class="gap" d=${O.join("")} />
      <path class="expected" d=${y("expected").join("")} />
      <path class="actual" d=${y("actual").join("")} />
      ${n?U`<path class="cursor" d="M${this.x(n.time)} ${Ze}V${h}" />`:""}`}renderKey(t){let r=[...new Set(t.map(({kind:o})=>o))],n=(o,i)=>p`<span><svg width="18" height="12">${o}</svg>${i}</span>`;return[n(U`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),n(U`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...r.map(o=>n(U`<rect class=${o} width="18" height="12" />`,this.words.say(o)))]}describe(t,r){let{words:n,unit:o}=this;if(!t)return"";let i=r.find(({from:l,to:c})=>l<=t.time&&t.time<c);return[...[n.time(t.time),`${n.say("actual")} ${n.amount(t.actual,o)}`,`${n.say("expected")} ${n.amount(t.expected,o)}`],...i?[n.say(i.kind)]:[]].join(" \xB7 ")}point(t){let r=(t.clientX-this.getBoundingClientRect().left-B)/(this.width-B-Ge);this.moveTo(Math.floor(r*this.count))}step(t){let r=Sn[t.key];r!==void 0&&(t.preventDefault(),this.moveTo((this.cursor??this.count-1)+r))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.count-1)}};P.styles=[E,v`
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
    `],g([x({attribute:!1})],P.prototype,"history",2),g([x({attribute:!1})],P.prototype,"end",2),g([x({attribute:!1})],P.prototype,"span",2),g([x({attribute:!1})],P.prototype,"unit",2),g([x({attribute:!1})],P.prototype,"words",2),g([b()],P.prototype,"width",2),g([b()],P.prototype,"cursor",2)});var Ee,Tr=d(()=>{"use strict";$();ge();gt();W();G();vt();Ee=class extends M{dependencies(e){return[A(e)]}render(){let{hass:e,words:t,config:r}=this;if(!e)return p``;let n=A(e);return p`
      ${Z(t.say("panel"),n.map(({id:o,name:i,array:a})=>[o,`${i} (${T(e,a)})`]),r.panel??n[0]?.id,o=>this.change({panel:o}))}
      ${Fe(t.say("title"),r.title,o=>this.change({title:o}))}
      ${Z(t.say("period"),Ke.map(o=>[`${o}`,t.say(`hours_${o}`)]),`${r.hours??24}`,o=>this.change({hours:Number(o)}))}
    `}};Ee.styles=[E,je]});function Rr(s){let e=ye(s);return{type:"sections",max_columns:2,sections:(e.length?e:[void 0]).flatMap(r=>{let n=I(s,r),o={type:"custom:pv-pfd-array-card",array:r,grid_options:{columns:"full"}},i=n.length>An?[]:n;return[{type:"grid",column_span:2,cards:[o]},...i.map(({id:a})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:a}]}))]})}}var An,Ye,ke,Or=d(()=>{"use strict";ee();W();An=8;Ye=class extends HTMLElement{static generate(e,t){return Rr(t)}},ke=class extends HTMLElement{static generate(e,t){return{views:[{title:new S(t).say("solar"),...Rr(t)}]}}};ke.noEditor=!0});var Pn={};function wt(s,e){let t=()=>new S(document.querySelector("home-assistant")?.hass);return{...e,get name(){return t().say(`${s}_name`)},get description(){return t().say(`${s}_description`)}}}function kn(s,e){let t=A(s).find(({id:r})=>r===s.entities[e]?.device_id);return t?{config:{type:"custom:pv-pfd-panel-card",panel:t.id}}:null}var En,Hr=d(()=>{"use strict";fr();gr();_r();ee();vt();Cr();Tr();W();Or();En={"pv-pfd-chart":P,"pv-pfd-panel-card":D,"pv-pfd-panel-editor":Ee,"pv-pfd-array-card":re,"pv-pfd-array-editor":Se,"pv-pfd-layout-editor":R,"ll-strategy-dashboard-pv-pfd":ke,"ll-strategy-view-pv-pfd":Ye};if(!customElements.get("pv-pfd-array-card")){for(let[s,e]of Object.entries(En))customElements.define(s,e);(window.customCards??=[]).push(wt("array",{type:"pv-pfd-array-card",preview:!0}),wt("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:kn})),(window.customStrategies??=[]).push(wt("strategy",{type:"pv-pfd",strategyType:"dashboard"}))}});function Nr(){customElements.get("home-assistant")??customElements.get("hc-main")?Promise.resolve().then(()=>(Hr(),Pn)):setTimeout(Nr,20)}Nr();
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
