var Zn=Object.defineProperty;var Qn=Object.getOwnPropertyDescriptor;var g=(r,t,e,n)=>{for(var s=n>1?void 0:n?Qn(t,e):t,a=r.length-1,i;a>=0;a--)(i=r[a])&&(s=(n?i(t,e,s):i(s))||s);return n&&s&&Zn(t,e,s),s};var Ue=globalThis,We=Ue.ShadowRoot&&(Ue.ShadyCSS===void 0||Ue.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,bt=Symbol(),Vt=new WeakMap,Se=class{constructor(t,e,n){if(this._$cssResult$=!0,n!==bt)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(We&&t===void 0){let n=e!==void 0&&e.length===1;n&&(t=Vt.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),n&&Vt.set(e,t))}return t}toString(){return this.cssText}},qt=r=>new Se(typeof r=="string"?r:r+"",void 0,bt),y=(r,...t)=>{let e=r.length===1?r[0]:t.reduce((n,s,a)=>n+(i=>{if(i._$cssResult$===!0)return i.cssText;if(typeof i=="number")return i;throw Error("Value passed to 'css' function must be a 'css' function result: "+i+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(s)+r[a+1],r[0]);return new Se(e,r,bt)},Kt=(r,t)=>{if(We)r.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let n=document.createElement("style"),s=Ue.litNonce;s!==void 0&&n.setAttribute("nonce",s),n.textContent=e.cssText,r.appendChild(n)}},wt=We?r=>r:r=>r instanceof CSSStyleSheet?(t=>{let e="";for(let n of t.cssRules)e+=n.cssText;return qt(e)})(r):r;var{is:Jn,defineProperty:Xn,getOwnPropertyDescriptor:es,getOwnPropertyNames:ts,getOwnPropertySymbols:ns,getPrototypeOf:ss}=Object,Be=globalThis,Gt=Be.trustedTypes,rs=Gt?Gt.emptyScript:"",as=Be.reactiveElementPolyfillSupport,ke=(r,t)=>r,Ae={toAttribute(r,t){switch(t){case Boolean:r=r?rs:null;break;case Object:case Array:r=r==null?r:JSON.stringify(r)}return r},fromAttribute(r,t){let e=r;switch(t){case Boolean:e=r!==null;break;case Number:e=r===null?null:Number(r);break;case Object:case Array:try{e=JSON.parse(r)}catch{e=null}}return e}},Fe=(r,t)=>!Jn(r,t),Yt={attribute:!0,type:String,converter:Ae,reflect:!1,useDefault:!1,hasChanged:Fe};Symbol.metadata??=Symbol("metadata"),Be.litPropertyMetadata??=new WeakMap;var K=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=Yt){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let n=Symbol(),s=this.getPropertyDescriptor(t,n,e);s!==void 0&&Xn(this.prototype,t,s)}}static getPropertyDescriptor(t,e,n){let{get:s,set:a}=es(this.prototype,t)??{get(){return this[e]},set(i){this[e]=i}};return{get:s,set(i){let o=s?.call(this);a?.call(this,i),this.requestUpdate(t,o,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??Yt}static _$Ei(){if(this.hasOwnProperty(ke("elementProperties")))return;let t=ss(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(ke("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(ke("properties"))){let e=this.properties,n=[...ts(e),...ns(e)];for(let s of n)this.createProperty(s,e[s])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[n,s]of e)this.elementProperties.set(n,s)}this._$Eh=new Map;for(let[e,n]of this.elementProperties){let s=this._$Eu(e,n);s!==void 0&&this._$Eh.set(s,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let n=new Set(t.flat(1/0).reverse());for(let s of n)e.unshift(wt(s))}else t!==void 0&&e.push(wt(t));return e}static _$Eu(t,e){let n=e.attribute;return n===!1?void 0:typeof n=="string"?n:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let n of e.keys())this.hasOwnProperty(n)&&(t.set(n,this[n]),delete this[n]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return Kt(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,n){this._$AK(t,n)}_$ET(t,e){let n=this.constructor.elementProperties.get(t),s=this.constructor._$Eu(t,n);if(s!==void 0&&n.reflect===!0){let a=(n.converter?.toAttribute!==void 0?n.converter:Ae).toAttribute(e,n.type);this._$Em=t,a==null?this.removeAttribute(s):this.setAttribute(s,a),this._$Em=null}}_$AK(t,e){let n=this.constructor,s=n._$Eh.get(t);if(s!==void 0&&this._$Em!==s){let a=n.getPropertyOptions(s),i=typeof a.converter=="function"?{fromAttribute:a.converter}:a.converter?.fromAttribute!==void 0?a.converter:Ae;this._$Em=s;let o=i.fromAttribute(e,a.type);this[s]=o??this._$Ej?.get(s)??o,this._$Em=null}}requestUpdate(t,e,n,s=!1,a){if(t!==void 0){let i=this.constructor;if(s===!1&&(a=this[t]),n??=i.getPropertyOptions(t),!((n.hasChanged??Fe)(a,e)||n.useDefault&&n.reflect&&a===this._$Ej?.get(t)&&!this.hasAttribute(i._$Eu(t,n))))return;this.C(t,e,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:n,reflect:s,wrapped:a},i){n&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,i??e??this[t]),a!==!0||i!==void 0)||(this._$AL.has(t)||(this.hasUpdated||n||(e=void 0),this._$AL.set(t,e)),s===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[s,a]of this._$Ep)this[s]=a;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[s,a]of n){let{wrapped:i}=a,o=this[s];i!==!0||this._$AL.has(s)||o===void 0||this.C(s,void 0,a,o)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(e)):this._$EM()}catch(n){throw t=!1,this._$EM(),n}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};K.elementStyles=[],K.shadowRootOptions={mode:"open"},K[ke("elementProperties")]=new Map,K[ke("finalized")]=new Map,as?.({ReactiveElement:K}),(Be.reactiveElementVersions??=[]).push("2.1.2");var $t=globalThis,Zt=r=>r,Ve=$t.trustedTypes,Qt=Ve?Ve.createPolicy("lit-html",{createHTML:r=>r}):void 0,xt="$lit$",G=`lit$${Math.random().toFixed(9).slice(2)}$`,St="?"+G,is=`<${St}>`,ae=document,Te=()=>ae.createComment(""),Me=r=>r===null||typeof r!="object"&&typeof r!="function",kt=Array.isArray,sn=r=>kt(r)||typeof r?.[Symbol.iterator]=="function",vt=`[ 	
\f\r]`,Ee=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,Jt=/-->/g,Xt=/>/g,se=RegExp(`>|${vt}(?:([^\\s"'>=/]+)(${vt}*=${vt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),en=/'/g,tn=/"/g,rn=/^(?:script|style|textarea|title)$/i,At=r=>(t,...e)=>({_$litType$:r,strings:t,values:e}),u=At(1),P=At(2),dr=At(3),j=Symbol.for("lit-noChange"),$=Symbol.for("lit-nothing"),nn=new WeakMap,re=ae.createTreeWalker(ae,129);function an(r,t){if(!kt(r)||!r.hasOwnProperty("raw"))throw Error("invalid template strings array");return Qt!==void 0?Qt.createHTML(t):t}var on=(r,t)=>{let e=r.length-1,n=[],s,a=t===2?"<svg>":t===3?"<math>":"",i=Ee;for(let o=0;o<e;o++){let l=r[o],d,c,p=-1,h=0;for(;h<l.length&&(i.lastIndex=h,c=i.exec(l),c!==null);)h=i.lastIndex,i===Ee?c[1]==="!--"?i=Jt:c[1]!==void 0?i=Xt:c[2]!==void 0?(rn.test(c[2])&&(s=RegExp("</"+c[2],"g")),i=se):c[3]!==void 0&&(i=se):i===se?c[0]===">"?(i=s??Ee,p=-1):c[1]===void 0?p=-2:(p=i.lastIndex-c[2].length,d=c[1],i=c[3]===void 0?se:c[3]==='"'?tn:en):i===tn||i===en?i=se:i===Jt||i===Xt?i=Ee:(i=se,s=void 0);let f=i===se&&r[o+1].startsWith("/>")?" ":"";a+=i===Ee?l+is:p>=0?(n.push(d),l.slice(0,p)+xt+l.slice(p)+G+f):l+G+(p===-2?o:f)}return[an(r,a+(r[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),n]},Pe=class r{constructor({strings:t,_$litType$:e},n){let s;this.parts=[];let a=0,i=0,o=t.length-1,l=this.parts,[d,c]=on(t,e);if(this.el=r.createElement(d,n),re.currentNode=this.el.content,e===2||e===3){let p=this.el.content.firstChild;p.replaceWith(...p.childNodes)}for(;(s=re.nextNode())!==null&&l.length<o;){if(s.nodeType===1){if(s.hasAttributes())for(let p of s.getAttributeNames())if(p.endsWith(xt)){let h=c[i++],f=s.getAttribute(p).split(G),m=/([.?@])?(.*)/.exec(h);l.push({type:1,index:a,name:m[2],strings:f,ctor:m[1]==="."?Ke:m[1]==="?"?Ge:m[1]==="@"?Ye:oe}),s.removeAttribute(p)}else p.startsWith(G)&&(l.push({type:6,index:a}),s.removeAttribute(p));if(rn.test(s.tagName)){let p=s.textContent.split(G),h=p.length-1;if(h>0){s.textContent=Ve?Ve.emptyScript:"";for(let f=0;f<h;f++)s.append(p[f],Te()),re.nextNode(),l.push({type:2,index:++a});s.append(p[h],Te())}}}else if(s.nodeType===8)if(s.data===St)l.push({type:2,index:a});else{let p=-1;for(;(p=s.data.indexOf(G,p+1))!==-1;)l.push({type:7,index:a}),p+=G.length-1}a++}}static createElement(t,e){let n=ae.createElement("template");return n.innerHTML=t,n}};function ie(r,t,e=r,n){if(t===j)return t;let s=n!==void 0?e._$Co?.[n]:e._$Cl,a=Me(t)?void 0:t._$litDirective$;return s?.constructor!==a&&(s?._$AO?.(!1),a===void 0?s=void 0:(s=new a(r),s._$AT(r,e,n)),n!==void 0?(e._$Co??=[])[n]=s:e._$Cl=s),s!==void 0&&(t=ie(r,s._$AS(r,t.values),s,n)),t}var qe=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:n}=this._$AD,s=(t?.creationScope??ae).importNode(e,!0);re.currentNode=s;let a=re.nextNode(),i=0,o=0,l=n[0];for(;l!==void 0;){if(i===l.index){let d;l.type===2?d=new me(a,a.nextSibling,this,t):l.type===1?d=new l.ctor(a,l.name,l.strings,this,t):l.type===6&&(d=new Ze(a,this,t)),this._$AV.push(d),l=n[++o]}i!==l?.index&&(a=re.nextNode(),i++)}return re.currentNode=ae,s}p(t){let e=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(t,n,e),e+=n.strings.length-2):n._$AI(t[e])),e++}},me=class r{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,n,s){this.type=2,this._$AH=$,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=n,this.options=s,this._$Cv=s?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=ie(this,t,e),Me(t)?t===$||t==null||t===""?(this._$AH!==$&&this._$AR(),this._$AH=$):t!==this._$AH&&t!==j&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):sn(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==$&&Me(this._$AH)?this._$AA.nextSibling.data=t:this.T(ae.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:n}=t,s=typeof n=="number"?this._$AC(t):(n.el===void 0&&(n.el=Pe.createElement(an(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===s)this._$AH.p(e);else{let a=new qe(s,this),i=a.u(this.options);a.p(e),this.T(i),this._$AH=a}}_$AC(t){let e=nn.get(t.strings);return e===void 0&&nn.set(t.strings,e=new Pe(t)),e}k(t){kt(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,n,s=0;for(let a of t)s===e.length?e.push(n=new r(this.O(Te()),this.O(Te()),this,this.options)):n=e[s],n._$AI(a),s++;s<e.length&&(this._$AR(n&&n._$AB.nextSibling,s),e.length=s)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let n=Zt(t).nextSibling;Zt(t).remove(),t=n}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},oe=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,n,s,a){this.type=1,this._$AH=$,this._$AN=void 0,this.element=t,this.name=e,this._$AM=s,this.options=a,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=$}_$AI(t,e=this,n,s){let a=this.strings,i=!1;if(a===void 0)t=ie(this,t,e,0),i=!Me(t)||t!==this._$AH&&t!==j,i&&(this._$AH=t);else{let o=t,l,d;for(t=a[0],l=0;l<a.length-1;l++)d=ie(this,o[n+l],e,l),d===j&&(d=this._$AH[l]),i||=!Me(d)||d!==this._$AH[l],d===$?t=$:t!==$&&(t+=(d??"")+a[l+1]),this._$AH[l]=d}i&&!s&&this.j(t)}j(t){t===$?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},Ke=class extends oe{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===$?void 0:t}},Ge=class extends oe{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==$)}},Ye=class extends oe{constructor(t,e,n,s,a){super(t,e,n,s,a),this.type=5}_$AI(t,e=this){if((t=ie(this,t,e,0)??$)===j)return;let n=this._$AH,s=t===$&&n!==$||t.capture!==n.capture||t.once!==n.once||t.passive!==n.passive,a=t!==$&&(n===$||s);s&&this.element.removeEventListener(this.name,this,n),a&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},Ze=class{constructor(t,e,n){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(t){ie(this,t)}},ln={M:xt,P:G,A:St,C:1,L:on,R:qe,D:sn,V:ie,I:me,H:oe,N:Ge,U:Ye,B:Ke,F:Ze},os=$t.litHtmlPolyfillSupport;os?.(Pe,me),($t.litHtmlVersions??=[]).push("3.3.3");var dn=(r,t,e)=>{let n=e?.renderBefore??t,s=n._$litPart$;if(s===void 0){let a=e?.renderBefore??null;n._$litPart$=s=new me(t.insertBefore(Te(),a),a,void 0,e??{})}return s._$AI(r),s};var Et=globalThis,S=class extends K{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=dn(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return j}};S._$litElement$=!0,S.finalized=!0,Et.litElementHydrateSupport?.({LitElement:S});var ls=Et.litElementPolyfillSupport;ls?.({LitElement:S});(Et.litElementVersions??=[]).push("4.2.2");var ds={attribute:!0,type:String,converter:Ae,reflect:!1,hasChanged:Fe},cs=(r=ds,t,e)=>{let{kind:n,metadata:s}=e,a=globalThis.litPropertyMetadata.get(s);if(a===void 0&&globalThis.litPropertyMetadata.set(s,a=new Map),n==="setter"&&((r=Object.create(r)).wrapped=!0),a.set(e.name,r),n==="accessor"){let{name:i}=e;return{set(o){let l=t.get.call(this);t.set.call(this,o),this.requestUpdate(i,l,r,!0,o)},init(o){return o!==void 0&&this.C(i,void 0,r,o),o}}}if(n==="setter"){let{name:i}=e;return function(o){let l=this[i];t.call(this,o),this.requestUpdate(i,l,r,!0,o)}}throw Error("Unsupported decorator location: "+n)};function w(r){return(t,e)=>typeof e=="object"?cs(r,t,e):((n,s,a)=>{let i=s.hasOwnProperty(a);return s.constructor.createProperty(a,n),i?Object.getOwnPropertyDescriptor(s,a):void 0})(r,t,e)}function b(r){return w({...r,state:!0,attribute:!1})}var Je={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},fe=r=>(...t)=>({_$litDirective$:r,values:t}),te=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,n){this._$Ct=t,this._$AM=e,this._$Ci=n}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};var cn="important",us=" !"+cn,W=fe(class extends te{constructor(r){if(super(r),r.type!==Je.ATTRIBUTE||r.name!=="style"||r.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(r){return Object.keys(r).reduce((t,e)=>{let n=r[e];return n==null?t:t+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${n};`},"")}update(r,[t]){let{style:e}=r.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let n of this.ft)t[n]==null&&(this.ft.delete(n),n.includes("-")?e.removeProperty(n):e[n]=null);for(let n in t){let s=t[n];if(s!=null){this.ft.add(n);let a=typeof s=="string"&&s.endsWith(us);n.includes("-")||a?e.setProperty(n,a?s.slice(0,-11):s,a?cn:""):e[n]=s}}return j}});var un={ok:"OK",learning:"Lernt noch",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Batterie begrenzt die Laderegler, daher wird kein Modul bewertet.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"{name} h\xE4lt mit seinen Nachbarn mit.",watching:"{name} liefert gerade {percent} weniger als seine Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"{name} liefert seit {time} um {percent} weniger als {peers}.",alert_on:"Auf {name} wurde Schatten erkannt.",next_test:"Es ist getrennt und wird um {time} erneut gepr\xFCft.",diode:"Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Es ist bis zum n\xE4chsten Test getrennt.",why_overheating:"{name} ist um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"{name} liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"{name} liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe Laderegler oder Sensor und deren Kabel.",why_frozen:"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Laderegler oder Sensor.",why_awaiting:"Die Pause von {name} ist vorbei, es wartet auf das Zuschalten. Geschieht das nicht in wenigen Minuten, schalte es ein.",why_switched_off:"{name} wurde abgeschaltet und bleibt aus, bis du es einschaltest.",why_settling:"{name} wurde gerade zugeschaltet. Es wird wieder bewertet, sobald der Laderegler den Arbeitspunkt gefunden hat.",why_limited:"{name} wird nicht bewertet, solange die Batterie den Laderegler begrenzt. Es ist nichts zu tun.",why_limit_inferred:"{name} wird nicht bewertet, solange die Batterie die Laderegler zu begrenzen scheint. Es ist nichts zu tun.",why_charger_off:"{name} liefert nichts: Der Laderegler ist aus oder erkennt kein Modul. Pr\xFCfe Laderegler, Sicherung und Stecker.",why_low_light:"{name} wird erst bei mehr Licht bewertet.",why_no_reference:"{name} wird nicht bewertet: Es gibt kein Modul zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.",why_sun_unknown:"{name} wird nicht bewertet: Standort oder Kurs ist unbekannt. Pr\xFCfe den Standort und den Kurssensor.",why_learning:"pv_pfd lernt noch, was {name} liefern sollte. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",why_not_a_panel:"{name} liefert nachts und nicht am Tag, ist also kein Solarmodul. Entferne es aus der Anlage.",why_no_judge:"{name} wird nicht bewertet: Eine Datei von pv_pfd fehlt oder ist besch\xE4digt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{name}: {fault} seit {time}. Strings f\xFChren lebensgef\xE4hrliche Spannung: Rufe eine Elektrofachkraft.",why_isolated:"{name} scheint repariert und bleibt aus dem String, bis du es zur\xFCckl\xE4sst.",why_open_circuit:"{name} wird erst bewertet, wenn der Wechselrichter Strom zieht.",why_string_fault:"{name} wird erst bewertet, wenn das Modul repariert ist, das seinen String lahmlegt.",sky:"Himmel",view:"\xD6ffnet mit",history:"Verlauf",sky_label:"Schattenkarte: der Himmel von oben, mit der heutigen Sonnenbahn.",sky_clear:"Frei",sky_unseen:"Nie gesehen",sky_path:"Sonne heute",compass:"N,O,S,W",boat_sides:"Bug,Stb,Heck,Bb",shade_expected:"Schatten erwartet von {start} bis {end}, Verlust etwa {percent}.",unjudged:"Unbewertet",neighbours:"seine Nachbarn",learning_progress:"Das Lernen ist zu {percent} geschafft und braucht insgesamt ein bis zwei Sonnentage.",learning_new_light:"Das jetzige Licht ist noch unbekannt. Das gibt sich von selbst.",why_kept_off:"{name} bleibt aus, bis du fortsetzt. Die Verkabelung ist dadurch nicht spannungsfrei.",why_testing:"Der Schalter von {name} wird gerade gepr\xFCft und danach zur\xFCckgestellt.",left_no_switch:"Es hat keinen Schalter und wird daher nicht getrennt. Beseitige den Schatten, wenn du kannst.",left_watching:"Nichts trennt es. Schalte den Schutz ein oder beseitige den Schatten.",left_low_risk:"Solange das gilt, bleibt es verbunden.",left_battery_low:"Es bleibt verbunden, weil die Batterie schwach ist. Beseitige den Schatten, wenn du kannst.",left_learning:"Es bleibt verbunden, solange die Anlage angelernt wird. Beseitige den Schatten, wenn du kannst.",left_worn:"Es bleibt verbunden, weil sein Schalter heute zu oft geschaltet hat. Beseitige den Schatten, wenn du kannst.",left_to_other:"Seine eigene Automation entscheidet, ob es getrennt wird.",being_cut_off:"Es wird gerade getrennt.",move_shadow:"Beseitige den Schatten, wenn du kannst.",paused_until:"Sein Schutz pausiert bis {time}.",excused:"Laut deiner Angabe war der letzte Alarm kein Schatten ({time}).",answers:"Antworten f\xFCr {name}",answer_retest:"Jetzt pr\xFCfen",answer_pause:"2 Stunden pausieren",answer_resume:"Fortsetzen",answer_keep_off:"Ausgeschaltet lassen",answer_not_shade:"Das war kein Schatten",answer_undo_not_shade:"\u201EKein Schatten\u201C zur\xFCcknehmen",answer_relearn:"Ich habe das Modul gereinigt, versetzt oder ersetzt",answer_reset_overheating:"\xDCberhitzung zur\xFCcksetzen",answer_return_to_string:"Zur\xFCck in den String",relearn_sure:"Ja, neu anlernen",relearn_warning:"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Moduls werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.",done_retest:"Die Pr\xFCfung hat begonnen.",done_pause:"Pausiert. Der Schutz kehrt von selbst zur\xFCck.",done_resume:"Fortgesetzt.",done_keep_off:"Es bleibt aus, bis du fortsetzt.",done_not_shade:"Notiert. Ein solcher Verlust gilt zwei Wochen lang nicht als Schatten.",done_undo_not_shade:"Zur\xFCckgenommen. Ein solcher Verlust l\xF6st wieder Alarm aus.",done_relearn:"Das Modul wird neu angelernt.",done_reset_overheating:"Zur\xFCckgesetzt.",done_return_to_string:"Es darf zur\xFCck in den String.",not_done:"Das hat nicht geklappt. Pr\xFCfe die Verbindung zu Home Assistant und versuche es erneut.",more:"Mehr\u2026",fewer:"Weniger",more_names:"{count} weitere",load_failed:"Das l\xE4sst sich nicht laden, solange die Anlage nicht l\xE4uft. Es wird erneut versucht.",calendar:"Kalender",calendar_of:"Kalender von",calendar_label:"Schatten nach Tag und Stunde. Die Pfeiltasten bewegen sich hindurch.",calendar_help:"Rot f\xFCllt den Anteil jeder Stunde, in dem das Modul verschattet oder getrennt war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.",no_calendar:"Der Kalender f\xFCllt sich, sobald das Modul bei Tageslicht beobachtet wurde.",day:"Tag",cost:"Kosten",hour_clear:"kein Schatten",hour_unwatched:"nicht bewertet",hour_shaded:"{minutes} min verschattet oder getrennt, Kosten {cost}",menu:"Men\xFC",tab_overview:"\xDCbersicht",tab_panels:"Module",ask_wrong:"Stimmt etwas nicht?",ask_protected:"Bin ich gesch\xFCtzt?",ask_now:"Was passiert gerade?",ask_cost:"Was hat Schatten gekostet?",skip_panels:"Module \xFCberspringen",settings:"Einstellungen",download:"Letzte Messwerte herunterladen",downloaded:"H\xE4nge die Datei an, wenn du einen Fehlalarm meldest. Sie enth\xE4lt weder Adresse noch Position oder Passwort.",notices:"Hinweise unter Reparaturen: {count}",show_more:"Mehr anzeigen (noch {count})",others_ok:"Die anderen {count} Module sind in Ordnung.",likewise:"Ebenso {names}.",protection_watching:"Nein. Die Module werden beobachtet, aber nichts trennt ein verschattetes.",protection_learning:"Noch nicht ganz. Der Schutz ist an, und die Anlage ist zu {percent} angelernt. Bis dahin wird kein Modul auf Verdacht getrennt.",protection_protecting:"Ja.",protection_paused:"Im Moment nicht. Der Schutz pausiert bis {time}.",protection_failing:"Nein, der Schutz versagt.",protection_unknown:"Nein. Die Anlage l\xE4uft nicht. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",protection_strings:"Module in einem String werden nie wegen Schatten getrennt. Ein defektes wird nur isoliert, wenn es eine Schaltbox mit eigener Automation hat.",cuts_on_high:"Ein Modul wird getrennt, wenn Schatten ein hohes Hotspot-Risiko bringt, und kehrt von selbst zur\xFCck.",cuts_on_any:"Ein Modul wird bei jedem Schatten getrennt und kehrt von selbst zur\xFCck.",unprotected:"Nicht gesch\xFCtzt: {names}. W\xE4hle unter Module einen Schalter.",cause_no_switch:"Kein Schalter kann {names} trennen. W\xE4hle einen unter Module.",cause_switch_missing:"Den Schalter von {names} gibt es nicht mehr. W\xE4hle unter Module einen anderen.",cause_switch_unavailable:"Der Schalter von {names} ist nicht verf\xFCgbar. Pr\xFCfe Stromversorgung und Verbindung.",cause_switch_ignores:"Der Schalter von {names} folgt nicht. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",cause_switch_reopens:"Der Schalter von {names} \xF6ffnet immer wieder von selbst und wird in Ruhe gelassen. Finde die Ursache und schalte ihn ein.",cause_switch_worn:"Der Schalter von {names} hat heute zu oft geschaltet und bleibt bis morgen geschlossen.",cause_switch_stuck:"Der Schalter von {names} meldet aus, aber das Modul liefert weiter. Teste die Schalter: Er klebt oder geh\xF6rt zu einem anderen Modul.",cause_no_automation:"Es l\xE4uft keine Automation, die {names} wieder zuschalten w\xFCrde.",cause_no_data:"Es kommen keine Messwerte an. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",cause_no_judge:"Schatten kann nicht erkannt werden, weil eine Datei von pv_pfd fehlt oder besch\xE4digt ist. Lade pv_pfd erneut herunter und starte Home Assistant neu.",switch_on:"Schutz einschalten",switch_on_help:"Eine Automation trennt dann ein Modul, dessen Schatten einen Hotspot droht, \xFCber sein Relais oder sonst seinen Laderegler, und schaltet es wieder zu. Dies ist keine zertifizierte Sicherheitseinrichtung.",edit_automation:"Schutz anpassen",automation_name:"Solaranlage {name} sch\xFCtzen",automation_silent:"Die Automation wurde gespeichert, l\xE4uft aber nicht. Pr\xFCfe, ob configuration.yaml die Zeile \u201Eautomation: !include automations.yaml\u201C enth\xE4lt.",needs_admin:"Das kann nur ein Administrator \xE4ndern.",test_switches:"Schalter testen",stop_switch_test:"Test abbrechen",test_not_run:"Die Schalter sind ungetestet. Bei Tageslicht trennt der Test jedes Modul kurz und pr\xFCft, ob das richtige ausgeht.",test_running:"Die Schalter werden nacheinander getestet.",test_passed:"Der Schaltertest wurde bestanden ({time}).",test_failed:"Der Schaltertest hat einen Fehler gefunden ({time}).",test_incomplete:"Der Schaltertest hat nicht alle Module erfasst ({time}).",result_waiting:"Wartet.",result_testing:"Wird getestet.",result_passed:"Ging allein aus und kam zur\xFCck.",result_crossed:"Sein Schalter trennte stattdessen {others}. Tausche die Schalter unter Module.",result_shared:"Sein Schalter trennte auch {others}.",result_inverted:"Sein Schalter wirkt umgekehrt. \xC4ndere \u201EEin trennt es\u201C unter Module.",result_no_effect:"Sein Schalter hat geschaltet, aber kein Modul ging aus. Pr\xFCfe Relais und Verkabelung.",result_did_not_move:"Sein Schalter hat nicht geschaltet. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",result_not_back:"Ging aus, kam aber nicht zur\xFCck. Sieh gleich nach.",result_interrupted:"Der Test wurde vorher abgebrochen.",result_skipped_no_switch:"\xDCbersprungen: kein Schalter.",result_skipped_unavailable:"\xDCbersprungen: Der Schalter ist nicht verf\xFCgbar.",result_skipped_overheated:"\xDCbersprungen: \xFCberhitzt.",result_skipped_resting:"\xDCbersprungen: wegen Schatten getrennt.",result_skipped_switched_off:"\xDCbersprungen: abgeschaltet.",result_skipped_low_output:"\xDCbersprungen: zu wenig Leistung. Versuche es bei Sonne erneut, w\xE4hrend die Batterie l\xE4dt.",no_costs:"Kosten werden nur f\xFCr einzelne Module mit der robusten Methode gez\xE4hlt.",cost_none:"In den letzten 14 Tagen wurde kein Schatten erkannt.",cost_total:"{cost} in den letzten 14 Tagen.",cost_of_panel:"{lost} durch Schatten verloren und {given_up} durch Trennen aufgegeben, meist zwischen {start} und {end}.",table_help:"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Module werden nur innerhalb ihrer Gruppe verglichen.",column_name:"Name",column_rated_power:"Nennleistung in W",column_group:"Gruppe",column_relay_entity:"Schalter",column_relay_inverted:"Ein trennt es",column_temperature_entity:"Temperatursensor",wiring:"Verschaltung",wired_at:"String {name}, Platz {place}",own_charger:"Eigener Laderegler",none:"Keiner",rows:"Angezeigte Zeilen",save:"Speichern",discard:"\xC4nderungen verwerfen",saved:"Gespeichert.",not_saved:"Noch ist nichts gespeichert. Sieh dir {cells} an.",bad_name_empty:"Ein Modul braucht einen Namen.",bad_name_taken:"Ein anderes Modul hei\xDFt schon so.",bad_too_long:"Verwende h\xF6chstens 100 Zeichen.",bad_no_rating:"Gib die Watt vom Typenschild ein, von 1 bis 100000, ohne Tausendertrennzeichen.",bad_wiring:"Das ergibt sich aus der Verschaltung des Strings.",bad_entity_missing:"Diese Entit\xE4t gibt es nicht mehr.",bad_no_switch:"Das taugt nicht als Schalter eines Moduls.",bad_no_thermometer:"Dieser Sensor misst keine Temperatur.",bad_panel_gone:"Das Modul wurde inzwischen entfernt. Speichere erneut f\xFCr die \xFCbrigen.",learned_nothing:"Noch nicht gelernt.",learned_size:"Gelernt: {percent} des mittleren Moduls.",learned_watts:"Gelernt: etwa {watts}.",learned_other_watts:"Es verh\xE4lt sich wie {watts}. Pr\xFCfe das Typenschild und reinige es.",learned_no_panel:"Das ist kein Solarmodul: Es liefert nachts.",learned_alone:"Allein in seiner Gruppe kann es nicht bewertet werden.",learned_level:"Gelernt: liegt wie seine Gruppe.",learned_lean:"Gelernt: {degrees}\xB0 gegen seine Gruppe geneigt, nach {side}.",learned_other_face:"Laut deiner Angabe sind alle gleich ausgerichtet.",all_learning:"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Module liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",no_switches:"Kein Modul hat einen Schalter. Haben deine Module Relais, w\xE4hle sie unter Module und schalte dann hier den Schutz ein.",some_paused:"F\xFCr {names} pausiert er.",protection_doubtful:"Nicht sicher: Der Schutz ist an, aber der letzte Schaltertest fand einen Fehler. Behebe ihn und teste erneut.",protection_partly:"Teilweise."};var Xe={ok:"OK",learning:"Learning",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The battery is holding the chargers back, so no panel is judged.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"{name} keeps up with its neighbours.",watching:"{name} gives {percent} less than its neighbours just now. There is no alert unless that lasts.",below_since:"{name} has given {percent} less than {peers} since {time}.",alert_on:"Shade was found on {name}.",next_test:"It is cut off, and will be tried again at {time}.",diode:"A bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"It is cut off until the next test.",why_overheating:"{name} overheated at {time}. Look at it before you reset it.",why_weak:"{name} gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"{name} gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"{name} is not judged: no reading arrives from it. Check its charger or sensor, and their cable.",why_frozen:"{name} is not judged: its reading has frozen. Check the link to its charger or sensor.",why_awaiting:"The rest of {name} is over, and it waits to be reconnected. If that does not happen within minutes, switch it on.",why_switched_off:"{name} was switched off, and is left off until you switch it on.",why_settling:"{name} has just been reconnected. It is judged again once its charger has found the power point.",why_limited:"{name} is not judged while the battery holds its charger back. There is nothing to do.",why_limit_inferred:"{name} is not judged while the battery seems to hold the chargers back. There is nothing to do.",why_charger_off:"{name} gives nothing: its charger is off, or sees no panel. Check the charger, the fuse and the plugs.",why_low_light:"{name} is not judged until it has more light.",why_no_reference:"{name} is not judged: there is no panel to compare it with. If that lasts, check its group.",why_sun_unknown:"{name} is not judged: the location or the heading is unknown. Check the home location and the heading sensor.",why_learning:"pv_pfd is still learning what {name} should give. Until then, only a large loss raises an alert.",why_not_a_panel:"{name} produces at night and not by day, so it is no solar panel. Remove it from the array.",why_no_judge:"{name} is not judged: a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{name}: {fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"{name} seems repaired, and stays out of its string until you let it back.",why_open_circuit:"{name} is not judged until the inverter draws current.",why_string_fault:"{name} is not judged until the module that has taken its string down is repaired.",sky:"Sky",view:"Opens on",history:"History",sky_label:"Shade map: the sky from above, with today's path of the sun.",sky_clear:"Clear",sky_unseen:"Never seen",sky_path:"Sun today",compass:"N,E,S,W",boat_sides:"Bow,Stbd,Stern,Port",shade_expected:"Shade expected from {start} to {end}, costing about {percent}.",unjudged:"Not judged",neighbours:"its neighbours",learning_progress:"Learning is {percent} done, and takes a day or two of sun in all.",learning_new_light:"The present light is new to it. That passes by itself.",why_kept_off:"{name} is kept off until you resume. That does not make its wiring safe to touch.",why_testing:"The switch of {name} is being tested, and will be put back.",left_no_switch:"It has no switch, so nothing cuts it off. Move the shadow if you can.",left_watching:"Nothing cuts it off. Switch protection on, or move the shadow.",left_low_risk:"It stays connected for as long as that holds.",left_battery_low:"It stays connected because the battery is low. Move the shadow if you can.",left_learning:"It stays connected while the array is being learned. Move the shadow if you can.",left_worn:"It stays connected because its switch has moved too often today. Move the shadow if you can.",left_to_other:"Its own automation decides whether to cut it off.",being_cut_off:"It is being cut off.",move_shadow:"Move the shadow if you can.",paused_until:"Its protection is paused until {time}.",excused:"You said that its last alert was not shade ({time}).",answers:"Answers for {name}",answer_retest:"Retest now",answer_pause:"Pause for 2 hours",answer_resume:"Resume",answer_keep_off:"Keep off",answer_not_shade:"This was not shade",answer_undo_not_shade:"Undo \u201Cnot shade\u201D",answer_relearn:"I cleaned, moved or replaced this panel",answer_reset_overheating:"Reset overheating",answer_return_to_string:"Return to its string",relearn_sure:"Yes, learn it afresh",relearn_warning:"This forgets the panel's size, angle, shade map and health. Learning them again takes a day or two of sun.",done_retest:"The retest has begun.",done_pause:"Paused. Protection comes back by itself.",done_resume:"Resumed.",done_keep_off:"It stays off until you resume.",done_not_shade:"Noted. A loss like this one is excused for two weeks.",done_undo_not_shade:"Undone. Such a loss raises an alert again.",done_relearn:"The panel is being learned afresh.",done_reset_overheating:"Reset.",done_return_to_string:"It may return to its string.",not_done:"That did not work. Check the connection to Home Assistant, and try again.",more:"More\u2026",fewer:"Less",more_names:"{count} more",load_failed:"This cannot be loaded while the array is not running. It is tried again.",calendar:"Calendar",calendar_of:"Calendar of",calendar_label:"Shade by day and hour. The arrow keys move through it.",calendar_help:"Red fills the share of each hour in which the panel was shaded or cut off. Dotted hours were not judged. Touch an hour for its cost.",no_calendar:"The calendar fills once the panel has been watched in daylight.",day:"Day",cost:"Cost",hour_clear:"no shade",hour_unwatched:"not judged",hour_shaded:"shaded or cut off for {minutes} min, costing {cost}",menu:"Menu",tab_overview:"Overview",tab_panels:"Panels",ask_wrong:"Is anything wrong?",ask_protected:"Am I protected?",ask_now:"What is it doing now?",ask_cost:"What did shade cost?",skip_panels:"Skip the panels",settings:"Settings",download:"Download recent readings",downloaded:"Attach the file when you report a wrong alert. It holds no address, position or password.",notices:"Notices under Repairs: {count}",show_more:"Show more ({count} left)",others_ok:"The other {count} panels are fine.",likewise:"Likewise {names}.",protection_watching:"No. The panels are watched, but nothing cuts a shaded one off.",protection_learning:"Not fully yet. Protection is on, and the array is {percent} learned. Until that is done, no panel is cut off on a guess.",protection_protecting:"Yes.",protection_paused:"Not just now. Protection is paused until {time}.",protection_failing:"No, protection is failing.",protection_unknown:"No. The array is not running. Check that its source is on and reachable.",protection_strings:"Modules in a string are never cut off for shade. A faulty one is isolated only where it has a switch box with an automation of its own.",cuts_on_high:"A panel is cut off when shade puts it at high risk of a hot spot, and comes back by itself.",cuts_on_any:"A panel is cut off under any shade, and comes back by itself.",unprotected:"Not protected: {names}. Choose a switch under Panels.",cause_no_switch:"No switch can cut off {names}. Choose one under Panels.",cause_switch_missing:"The switch of {names} no longer exists. Choose another under Panels.",cause_switch_unavailable:"The switch of {names} is unavailable. Check its power and connection.",cause_switch_ignores:"The switch of {names} does not follow. Check that it can be switched remotely.",cause_switch_reopens:"The switch of {names} keeps opening by itself, and is left alone. Find out what opens it, and switch it on.",cause_switch_worn:"The switch of {names} has moved too often today, and stays closed until tomorrow.",cause_switch_stuck:"The switch of {names} says off, but the panel still produces. Test the switches: it is welded, or belongs to another panel.",cause_no_automation:"No automation runs that would reconnect {names}.",cause_no_data:"No readings arrive. Check that the source is on and reachable.",cause_no_judge:"No shade can be found, because a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",switch_on:"Switch protection on",switch_on_help:"One automation then cuts off a panel whose shade risks a hot spot, by its relay or else its charger, and reconnects it. This is no certified safety device.",edit_automation:"Change how it protects",automation_name:"Protect the solar array {name}",automation_silent:"The automation was saved but has not started. Check that configuration.yaml has the line \u201Cautomation: !include automations.yaml\u201D.",needs_admin:"Only an administrator can change this.",test_switches:"Test the switches",stop_switch_test:"Stop the test",test_not_run:"The switches have not been tested. In daylight, the test cuts each panel off briefly, to see that the right one goes dark.",test_running:"The switches are being tested, one after another.",test_passed:"The switch test passed ({time}).",test_failed:"The switch test found a fault ({time}).",test_incomplete:"The switch test did not cover every panel ({time}).",result_waiting:"Waiting.",result_testing:"Being tested.",result_passed:"Went dark alone, and came back.",result_crossed:"Its switch cut off {others} instead. Swap the switches under Panels.",result_shared:"Its switch cut off {others} too.",result_inverted:"Its switch works the other way round. Change \u201COn cuts it off\u201D under Panels.",result_no_effect:"Its switch moved, but no panel went dark. Check the relay and its wiring.",result_did_not_move:"Its switch did not move. Check that it can be switched remotely.",result_not_back:"Went dark, but did not come back. Check it now.",result_interrupted:"The test was stopped first.",result_skipped_no_switch:"Skipped: no switch.",result_skipped_unavailable:"Skipped: the switch is unavailable.",result_skipped_overheated:"Skipped: overheated.",result_skipped_resting:"Skipped: cut off for shade.",result_skipped_switched_off:"Skipped: switched off.",result_skipped_low_output:"Skipped: too little output to tell. Try again in sunshine, while the battery charges.",no_costs:"Costs are counted for separate panels under the robust method only.",cost_none:"No shade was found in the last 14 days.",cost_total:"{cost} in the last 14 days.",cost_of_panel:"{lost} lost to shade and {given_up} given up while cut off, mostly between {start} and {end}.",table_help:"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Panels are compared only within their group.",column_name:"Name",column_rated_power:"Rating in W",column_group:"Group",column_relay_entity:"Switch",column_relay_inverted:"On cuts it off",column_temperature_entity:"Temperature sensor",wiring:"Wiring",wired_at:"String {name}, place {place}",own_charger:"Its own charger",none:"None",rows:"Rows shown",save:"Save",discard:"Discard changes",saved:"Saved.",not_saved:"Nothing was saved yet. Look at {cells}.",bad_name_empty:"A panel needs a name.",bad_name_taken:"Another panel has this name.",bad_too_long:"Use at most 100 characters.",bad_no_rating:"Type the watts on its label, from 1 to 100000, with no mark between thousands.",bad_wiring:"This follows from the string's wiring.",bad_entity_missing:"This entity no longer exists.",bad_no_switch:"This cannot serve as a panel's switch.",bad_no_thermometer:"This sensor measures no temperature.",bad_panel_gone:"That panel has been removed meanwhile. Save again for the others.",learned_nothing:"Not learned yet.",learned_size:"Learned: {percent} of the middle panel.",learned_watts:"Learned: about {watts}.",learned_other_watts:"It behaves like {watts}. Check its label, and clean it.",learned_no_panel:"This is no solar panel: it produces at night.",learned_alone:"Alone in its group, it cannot be judged.",learned_level:"Learned: lies like its group.",learned_lean:"Learned: leans {degrees}\xB0 from its group, towards {side}.",learned_other_face:"You said that all face the same way.",all_learning:"Nothing so far. pv_pfd is still learning what the panels should give. Until then, only a large loss raises an alert.",no_switches:"No panel has a switch. If yours have relays, choose them under Panels, and then switch protection on here.",some_paused:"It is paused for {names}.",protection_doubtful:"Not for certain: protection is on, but the last switch test found a fault. Mend it, and test again.",protection_partly:"Partly."};var pn={ok:"Bien",learning:"Aprendiendo",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"La bater\xEDa limita los cargadores, as\xED que no se eval\xFAa ning\xFAn panel.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"{name} rinde igual que sus vecinos.",watching:"{name} da ahora un {percent} menos que sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"{name} da un {percent} menos que {peers} desde {time}.",alert_on:"Se detect\xF3 sombra en {name}.",next_test:"Est\xE1 cortado; pr\xF3xima prueba: {time}.",diode:"Un diodo de bypass conduce.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Est\xE1 cortado hasta la pr\xF3xima prueba.",why_overheating:"{name} est\xE1 sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"{name} rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"{name} no produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"{name} no se eval\xFAa: no llega ninguna lectura. Revisa su cargador o sensor y el cable.",why_frozen:"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con su cargador o sensor.",why_awaiting:"{name} termin\xF3 su pausa y espera a ser reconectado. Si no ocurre en unos minutos, con\xE9ctalo.",why_switched_off:"Han desconectado {name} y seguir\xE1 as\xED hasta que lo conectes.",why_settling:"{name} acaba de reconectarse. Se evaluar\xE1 cuando el cargador encuentre el punto de m\xE1xima potencia.",why_limited:"{name} no se eval\xFAa mientras la bater\xEDa limite su cargador. No hay que hacer nada.",why_limit_inferred:"{name} no se eval\xFAa mientras la bater\xEDa parezca limitar los cargadores. No hay que hacer nada.",why_charger_off:"{name} no produce: su cargador est\xE1 apagado o no detecta el panel. Revisa el cargador, el fusible y los conectores.",why_low_light:"{name} no se eval\xFAa hasta que tenga m\xE1s luz.",why_no_reference:"{name} no se eval\xFAa: no hay otro panel con el que compararlo. Si contin\xFAa, revisa su grupo.",why_sun_unknown:"{name} no se eval\xFAa: se desconoce la ubicaci\xF3n o el rumbo. Revisa la ubicaci\xF3n y el sensor de rumbo.",why_learning:"pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDa dar {name}. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",why_not_a_panel:"{name} produce de noche y no de d\xEDa, as\xED que no es un panel solar. Qu\xEDtalo de la instalaci\xF3n.",why_no_judge:"{name} no se eval\xFAa: falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{name}: {fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"{name} parece reparado y sigue fuera de su cadena hasta que lo devuelvas.",why_open_circuit:"{name} no se eval\xFAa hasta que el inversor tome corriente.",why_string_fault:"{name} no se eval\xFAa hasta que se repare el m\xF3dulo que ha parado su cadena.",sky:"Cielo",view:"Se abre con",history:"Historial",sky_label:"Mapa de sombras: el cielo desde arriba, con el recorrido del sol de hoy.",sky_clear:"Despejado",sky_unseen:"Nunca visto",sky_path:"Sol de hoy",compass:"N,E,S,O",boat_sides:"Proa,Er,Popa,Br",shade_expected:"Sombra prevista de {start} a {end}, con una p\xE9rdida de un {percent}.",unjudged:"Sin evaluar",neighbours:"sus vecinos",learning_progress:"El aprendizaje va por el {percent} y necesita en total uno o dos d\xEDas de sol.",learning_new_light:"La luz actual le resulta nueva. Se resolver\xE1 solo.",why_kept_off:"{name} se mantiene apagado hasta que reanudes. Eso no deja el cableado sin tensi\xF3n.",why_testing:"Se est\xE1 probando el interruptor de {name}; luego quedar\xE1 como estaba.",left_no_switch:"No tiene interruptor, as\xED que nada lo corta. Quita la sombra si puedes.",left_watching:"Nada lo corta. Activa la protecci\xF3n o quita la sombra.",left_low_risk:"Sigue conectado mientras sea as\xED.",left_battery_low:"Sigue conectado porque la bater\xEDa est\xE1 baja. Quita la sombra si puedes.",left_learning:"Sigue conectado mientras se aprende la instalaci\xF3n. Quita la sombra si puedes.",left_worn:"Sigue conectado porque su interruptor ya ha actuado demasiadas veces hoy. Quita la sombra si puedes.",left_to_other:"Su propia automatizaci\xF3n decide si se corta.",being_cut_off:"Se est\xE1 cortando.",move_shadow:"Quita la sombra si puedes.",paused_until:"Su protecci\xF3n est\xE1 en pausa hasta {time}.",excused:"Indicaste que su \xFAltima alerta no era sombra ({time}).",answers:"Respuestas para {name}",answer_retest:"Probar ahora",answer_pause:"Pausar 2 horas",answer_resume:"Reanudar",answer_keep_off:"Mantener apagado",answer_not_shade:"No era sombra",answer_undo_not_shade:"Deshacer \xABno era sombra\xBB",answer_relearn:"He limpiado, movido o cambiado este panel",answer_reset_overheating:"Restablecer sobrecalentamiento",answer_return_to_string:"Devolver a su cadena",relearn_sure:"S\xED, aprenderlo de nuevo",relearn_warning:"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del panel. Reaprenderlos lleva uno o dos d\xEDas de sol.",done_retest:"La prueba ha empezado.",done_pause:"En pausa. La protecci\xF3n vuelve sola.",done_resume:"Reanudado.",done_keep_off:"Seguir\xE1 apagado hasta que reanudes.",done_not_shade:"Anotado. Una p\xE9rdida as\xED se ignorar\xE1 durante dos semanas.",done_undo_not_shade:"Deshecho. Una p\xE9rdida as\xED vuelve a causar una alerta.",done_relearn:"El panel se est\xE1 aprendiendo de nuevo.",done_reset_overheating:"Restablecido.",done_return_to_string:"Puede volver a su cadena.",not_done:"No ha funcionado. Comprueba la conexi\xF3n con Home Assistant y vuelve a intentarlo.",more:"M\xE1s\u2026",fewer:"Menos",more_names:"{count} m\xE1s",load_failed:"No se puede cargar mientras la instalaci\xF3n no est\xE9 en marcha. Se volver\xE1 a intentar.",calendar:"Calendario",calendar_of:"Calendario de",calendar_label:"Sombra por d\xEDa y hora. Rec\xF3rrela con las flechas.",calendar_help:"El rojo llena la parte de cada hora en que el panel estuvo a la sombra o cortado. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.",no_calendar:"El calendario se llena cuando el panel se haya observado con luz de d\xEDa.",day:"D\xEDa",cost:"Coste",hour_clear:"sin sombra",hour_unwatched:"sin evaluar",hour_shaded:"{minutes} min a la sombra o cortado, con un coste de {cost}",menu:"Men\xFA",tab_overview:"Resumen",tab_panels:"Paneles",ask_wrong:"\xBFHay alg\xFAn problema?",ask_protected:"\xBFTengo protecci\xF3n?",ask_now:"\xBFQu\xE9 hace ahora?",ask_cost:"\xBFCu\xE1nto cost\xF3 la sombra?",skip_panels:"Saltar los paneles",settings:"Ajustes",download:"Descargar lecturas recientes",downloaded:"Adjunta el archivo al informar de una falsa alerta. No contiene direcci\xF3n, posici\xF3n ni contrase\xF1a.",notices:"Avisos en Reparaciones: {count}",show_more:"Mostrar m\xE1s (quedan {count})",others_ok:"Los otros {count} paneles est\xE1n bien.",likewise:"Lo mismo ocurre con {names}.",protection_watching:"No. Los paneles se vigilan, pero nada corta el que est\xE9 a la sombra.",protection_learning:"A\xFAn no del todo. La protecci\xF3n est\xE1 activa y se ha aprendido un {percent} de la instalaci\xF3n. Hasta terminar, no se corta ning\xFAn panel por una suposici\xF3n.",protection_protecting:"S\xED.",protection_paused:"Ahora no. La protecci\xF3n est\xE1 en pausa hasta {time}.",protection_failing:"No, la protecci\xF3n est\xE1 fallando.",protection_unknown:"No. La instalaci\xF3n no est\xE1 en marcha. Comprueba que la fuente est\xE9 encendida y accesible.",protection_strings:"Los m\xF3dulos de una cadena nunca se cortan por sombra. Uno averiado solo se a\xEDsla si tiene una caja de conmutaci\xF3n con su propia automatizaci\xF3n.",cuts_on_high:"Un panel se corta cuando la sombra supone un riesgo alto de punto caliente, y vuelve solo.",cuts_on_any:"Un panel se corta con cualquier sombra, y vuelve solo.",unprotected:"Sin protecci\xF3n: {names}. Elige un interruptor en Paneles.",cause_no_switch:"Ning\xFAn interruptor puede cortar {names}. Elige uno en Paneles.",cause_switch_missing:"El interruptor de {names} ya no existe. Elige otro en Paneles.",cause_switch_unavailable:"El interruptor de {names} no est\xE1 disponible. Revisa su alimentaci\xF3n y conexi\xF3n.",cause_switch_ignores:"El interruptor de {names} no obedece. Comprueba que admita control remoto.",cause_switch_reopens:"El interruptor de {names} se abre solo una y otra vez, y ya no se toca. Averigua qu\xE9 lo abre y act\xEDvalo.",cause_switch_worn:"El interruptor de {names} ha actuado demasiadas veces hoy y queda cerrado hasta ma\xF1ana.",cause_switch_stuck:"El interruptor de {names} indica apagado, pero el panel sigue produciendo. Prueba los interruptores: est\xE1 pegado o es de otro panel.",cause_no_automation:"No hay ninguna automatizaci\xF3n activa que reconecte {names}.",cause_no_data:"No llegan lecturas. Comprueba que la fuente est\xE9 encendida y accesible.",cause_no_judge:"No se pueden detectar sombras porque falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",switch_on:"Activar la protecci\xF3n",switch_on_help:"Una automatizaci\xF3n cortar\xE1 el panel cuya sombra pueda causar un punto caliente, con su rel\xE9 o si no con su cargador, y lo reconectar\xE1. No es un dispositivo de seguridad certificado.",edit_automation:"Ajustar la protecci\xF3n",automation_name:"Proteger la instalaci\xF3n solar {name}",automation_silent:"La automatizaci\xF3n se guard\xF3, pero no se ha iniciado. Comprueba que configuration.yaml tenga la l\xEDnea \xABautomation: !include automations.yaml\xBB.",needs_admin:"Solo un administrador puede cambiarlo.",test_switches:"Probar los interruptores",stop_switch_test:"Detener la prueba",test_not_run:"Los interruptores no se han probado. Con luz de d\xEDa, la prueba corta cada panel un momento para ver que se apaga el correcto.",test_running:"Se est\xE1n probando los interruptores, uno tras otro.",test_passed:"La prueba de interruptores sali\xF3 bien ({time}).",test_failed:"La prueba de interruptores encontr\xF3 un fallo ({time}).",test_incomplete:"La prueba de interruptores no abarc\xF3 todos los paneles ({time}).",result_waiting:"En espera.",result_testing:"En prueba.",result_passed:"Se apag\xF3 solo ese panel, y volvi\xF3.",result_crossed:"Su interruptor cort\xF3 {others} en su lugar. Intercambia los interruptores en Paneles.",result_shared:"Su interruptor cort\xF3 tambi\xE9n {others}.",result_inverted:"Su interruptor funciona al rev\xE9s. Cambia \xABEncendido lo corta\xBB en Paneles.",result_no_effect:"Su interruptor actu\xF3, pero no se apag\xF3 ning\xFAn panel. Revisa el rel\xE9 y su cableado.",result_did_not_move:"Su interruptor no actu\xF3. Comprueba que admita control remoto.",result_not_back:"Se apag\xF3, pero no volvi\xF3. Rev\xEDsalo ahora.",result_interrupted:"La prueba se detuvo antes.",result_skipped_no_switch:"Omitido: sin interruptor.",result_skipped_unavailable:"Omitido: el interruptor no est\xE1 disponible.",result_skipped_overheated:"Omitido: sobrecalentado.",result_skipped_resting:"Omitido: cortado por sombra.",result_skipped_switched_off:"Omitido: desconectado.",result_skipped_low_output:"Omitido: produce demasiado poco. Repite con sol, mientras la bater\xEDa carga.",no_costs:"Los costes solo se cuentan para paneles independientes con el m\xE9todo robusto.",cost_none:"No se detect\xF3 sombra en los \xFAltimos 14 d\xEDas.",cost_total:"{cost} en los \xFAltimos 14 d\xEDas.",cost_of_panel:"{lost} perdidos por sombra y {given_up} cedidos durante los cortes, sobre todo entre {start} y {end}.",table_help:"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los paneles solo se comparan dentro de su grupo.",column_name:"Nombre",column_rated_power:"Potencia en W",column_group:"Grupo",column_relay_entity:"Interruptor",column_relay_inverted:"Encendido lo corta",column_temperature_entity:"Sensor de temperatura",wiring:"Cableado",wired_at:"Cadena {name}, posici\xF3n {place}",own_charger:"Su propio cargador",none:"Ninguno",rows:"Filas mostradas",save:"Guardar",discard:"Descartar cambios",saved:"Guardado.",not_saved:"A\xFAn no se ha guardado nada. Revisa {cells}.",bad_name_empty:"Un panel necesita un nombre.",bad_name_taken:"Otro panel ya tiene este nombre.",bad_too_long:"Usa como m\xE1ximo 100 caracteres.",bad_no_rating:"Escribe los vatios de su etiqueta, de 1 a 100000, sin separador de miles.",bad_wiring:"Esto depende del cableado de la cadena.",bad_entity_missing:"Esta entidad ya no existe.",bad_no_switch:"Esto no sirve como interruptor de un panel.",bad_no_thermometer:"Este sensor no mide temperatura.",bad_panel_gone:"Ese panel se ha eliminado mientras tanto. Guarda de nuevo para los dem\xE1s.",learned_nothing:"A\xFAn sin aprender.",learned_size:"Aprendido: {percent} del panel mediano.",learned_watts:"Aprendido: unos {watts}.",learned_other_watts:"Se comporta como uno de {watts}. Revisa su etiqueta y l\xEDmpialo.",learned_no_panel:"No es un panel solar: produce de noche.",learned_alone:"Solo en su grupo, no se puede evaluar.",learned_level:"Aprendido: orientado como su grupo.",learned_lean:"Aprendido: inclinado {degrees}\xB0 respecto a su grupo, hacia {side}.",learned_other_face:"Indicaste que todos miran hacia el mismo lado.",all_learning:"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los paneles. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",no_switches:"Ning\xFAn panel tiene interruptor. Si los tuyos tienen rel\xE9s, el\xEDgelos en Paneles y activa despu\xE9s aqu\xED la protecci\xF3n.",some_paused:"Est\xE1 en pausa para {names}.",protection_doubtful:"No es seguro: la protecci\xF3n est\xE1 activa, pero la \xFAltima prueba de interruptores encontr\xF3 un fallo. Corr\xEDgelo y repite la prueba.",protection_partly:"En parte."};var hn={de:un,en:Xe,es:pn},fs={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},Tt=4,mn=864e5,fn=new Map,x=class{constructor(t){this.hass=t;this.language=t?.locale.language??"en"}say(t,e={}){return(hn[this.spoken]??Xe)[t].replace(/\{(\w+)\}/g,(s,a)=>e[a]??"")}sayFor(t,e,n={}){let s=`${t}_${String(e)}`;return s in Xe?this.say(s,n):String(e)}list(t){return new Intl.ListFormat(this.spoken).format(t)}names(t){let e=t.slice(0,t.length>Tt?Tt-1:Tt),n=t.length-e.length;return this.list(n?[...e,this.say("more_names",{count:this.number(n)})]:e)}energy(t,e){return e!=="W"?this.amount(t,"Ah"):t<1e3?`${this.number(t)}\xA0Wh`:this.amount(t/1e3,"kWh")}moment(t){return typeof t=="string"?this.time(Date.parse(t)):""}date(t){return new Date(t).toLocaleDateString(this.language,{day:"numeric",month:"short",timeZone:this.zone})}number(t,e=0){let n=this.hass?.locale.number_format??"language",s=[n,this.language,e].join(),a=fn.get(s)??new Intl.NumberFormat(n==="system"?void 0:fs[n]??this.language,{minimumFractionDigits:e,maximumFractionDigits:e,useGrouping:n!=="none"});return fn.set(s,a),a.format(t)}amount(t,e){return t===void 0?"\u2013":`${this.number(t,e==="W"||e==="%"?0:1)}\xA0${e}`}time(t,e=Math.abs(Date.now()-t)>.75*mn){let n=this.hass?.locale.time_format,s=e&&Math.abs(Date.now()-t)>6*mn,a=n==="12"?"h12":n==="24"?"h23":void 0;return new Date(t).toLocaleString(n==="system"?void 0:this.language,{...s?{day:"numeric",month:"short"}:{weekday:e?"short":void 0},hour:"numeric",minute:"2-digit",hourCycle:a,timeZone:this.zone})}weekday(t){return new Date(t).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(t){let e=new Date(t).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${e.replace(" ","T")}Z`)-Math.floor(t/1e3)*1e3}get spoken(){let[t=""]=this.language.split("-");return t in hn?t:"en"}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}};var et={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},I=class extends S{constructor(){super(...arguments);this.config={};this.shown=[]}get hass(){return this.latest}set hass(e){this.latest=e;let n=e?[e.locale,e.user,e.config.time_zone,...this.dependencies(e)]:[];(n.length!==this.shown.length||n.some((s,a)=>s!==this.shown[a]))&&(this.shown=n,this.requestUpdate())}setConfig(e){this.config=e,this.hass=this.latest}get words(){return new x(this.latest)}};g([b()],I.prototype,"config",2);function Re(r,t,e){if(t!==void 0&&!e.includes(t))throw new Error(`${r} must be one of: ${e.join(", ")}`)}var gn="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",gs={ok:"M5 13l4 4L19 7",learning:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",unjudged:"M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18zM8 12h8",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:gn,bypassed:`${gn}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"},_s="M12 2l8 3v6c0 5-3 9-8 11c-5-2-8-6-8-11V5z",ys={watching:"M3 3l18 18",learning:"M8.5 12v.1M12 12v.1M15.5 12v.1",protecting:"M8.5 12l2.5 2.5l4.5-5",paused:"M10 9v6M14 9v6",failing:"M12 7v6M12 16v.1"};function _n(r){return u`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${r} /></svg>`}function B(r){return _n(gs[r])}function yn(r){return _n(_s+ys[r])}var bs=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"];var ws={m:.001,k:1e3,M:1e6},bn=new WeakMap;function R(r,t){return r.devices[t]?.name_by_user??r.devices[t]?.name??""}function wn(r){let t=bn.get(r.entities);if(t?.devices===r.devices)return t;let e={};for(let[a,i]of Object.entries(r.entities))i?.platform==="pv_pfd"&&i.device_id&&i.translation_key&&((e[i.device_id]??={})[i.translation_key]=a);let n=Object.entries(e).filter(([a,i])=>i.status&&r.devices[a]).map(([a,i])=>({id:a,entities:i,name:R(r,a),array:r.devices[a]?.via_device_id??""})).sort((a,i)=>a.name.localeCompare(i.name,void 0,{numeric:!0})),s={devices:r.devices,byDevice:e,panels:n};return bn.set(r.entities,s),s}function M(r){return wn(r).panels}function z(r,t,e){return r.states[wn(r).byDevice[t]?.[e]??""]}function tt(r,t){return r.devices[t]?.identifiers[0]?.[1]??""}function le(r){return[...new Set(M(r).map(e=>e.array))].sort((e,n)=>R(r,e).localeCompare(R(r,n)))}function A(r,t=le(r)[0]){return M(r).filter(e=>e.array===t)}function H(r,t,e){return r.states[t.entities[e]??""]}function ge(r){return r.entities.isolate?"voltage":r.entities.power?"power":"current"}function de(r){return{power:"W",current:"A",voltage:"V"}[ge(r)]}function Mt(r){let t=r?.attributes.unit_of_measurement;return typeof t=="string"&&t.length===2?ws[t.charAt(0)]??1:1}function nt(r,t=1){let e=parseFloat(r??"");return Number.isFinite(e)?e*t:void 0}function vs(r,t=0){return r==="learning"?"learning":t>=10?"checking":r?"unjudged":"ok"}function vn(r,t){return nt(String(z(r,t,"protection")?.attributes.learned))}function Y(r,t){let e=i=>{let o=H(r,t,i);return nt(o?.state,Mt(o))},n=H(r,t,"status"),s=bs.find(i=>i===n?.state)??"no_data",a=e("relative_deviation");return{...t,status:s==="ok"?vs(n?.attributes.reason,a):s,output:e(ge(t)),unit:de(t),deviation:e("deviation"),shortfall:a,voltage:e("voltage"),learned:vn(r,t.array),facts:n?.attributes??{},alert:H(r,t,"shading")?.attributes??{}}}function Pt(r,t){let e=H(r,t,"status")?.attributes??{};return typeof e.relay=="string"?{entityId:e.relay,inverted:e.relay_inverted===!0}:t.entities.charger?{entityId:t.entities.charger,inverted:!1}:void 0}function _e(r,t){let e=["status","shading",ge(t),"deviation","relative_deviation","voltage"],n=r.states[Pt(r,t)?.entityId??""];return[t.id,t.name,n,vn(r,t.array),...e.map(s=>H(r,t,s))]}var k=y`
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
`,ye=y`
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
`;var st=["deviation","power","voltage"];var $n={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]};function $s(r,t){let e=Math.min(Math.max(t,0),1)*(r.length-1),n=Math.min(Math.floor(e),r.length-2);return`color-mix(in srgb, ${r[n]}, ${r[n+1]} ${Math.round(100*(e-n))}%)`}function xn(r,t){let e=a=>({deviation:a.shortfall,power:a.output,voltage:a.voltage})[r],n=r==="deviation"?30:Math.max(0,...t.map(a=>e(a)??0)),s=r==="deviation"?4:0;return{top:n,unit:{deviation:"%",power:t[0]?.unit??"W",voltage:"V"}[r],gradient:`linear-gradient(to right, ${$n[r].join()})`,colour(a){let i=e(a);return i===void 0?void 0:$s($n[r],n?(i-s)/(n-s):0)}}}function rt(r){return r.landscape?[3,2]:[2,3]}function Ce(r){let{x:t,y:e}=r??{};return[t,e].every(n=>Number.isInteger(n)&&n>=0&&n<=100)}function Rt(r,t){let[e,n]=rt(r);return t.every(s=>{let[a,i]=rt(s);return r.x>=s.x+a||s.x>=r.x+e||r.y>=s.y+i||s.y>=r.y+n})}function He(r){let t=Object.values(r),e=n=>Math.max(0,...t.map(s=>(n?s.y:s.x)+rt(s)[n]));return[e(0),e(1)]}function Oe(r,t){let e={};for(let a of r){let i=t[a];i&&Rt(i,Object.values(e))&&(e[a]=i)}let[,n]=He(e),s=Math.max(4,Math.ceil(Math.sqrt(r.length)));return r.filter(a=>!e[a]).forEach((a,i)=>e[a]={x:2*(i%s),y:n+3*Math.floor(i/s)}),e}function at(r){let[t,e]=rt(r);return`${r.y+1} / ${r.x+1} / span ${e} / span ${t}`}var Ct=["overheating","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","learning","unjudged","limited","low_light"];function it(r,t){let e=Ct.map(a=>({status:a,names:r.filter(i=>i.status===a).map(i=>i.name)})).filter(({names:a})=>a.length),[n]=e;if(!n)return{status:"ok",text:t.say("all_ok")};if(n.names.length===r.length){let{status:a}=n;if(a==="no_data"||a==="limited"||a==="low_light")return{status:a,text:t.say(`all_${a}`)}}let s=e.map(({status:a,names:i})=>{let o=t.say("panel_count",{count:t.number(i.length)});return`${t.say(a)}: ${i.length>3?o:i.join(", ")}`});return{status:n.status,text:s.join(" \xB7 ")}}function xs(r,t){if(t===void 0)return"\xA0";let e=Math.round(t);return(e>0?"\u2212":e<0?"+":"\xB1")+r.amount(Math.abs(e),"%")}function Sn(r,t,e,n){let s=W({"--colour":e.colour,gridArea:e.area});return u`<button class="tile ${r.status}" style=${s} aria-haspopup="dialog" @click=${n}>
    <span class="name">${r.name}</span>
    <span class="output">${t.amount(r.output,r.unit)}</span>
    <span>${xs(t,r.shortfall)}</span>
    <span class="status">${B(r.status)} ${t.say(r.status)}</span>
  </button>`}var kn=y`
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
`;var be=class extends I{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(t){if(Re("color_by",t.color_by,st),!Object.values(t.layout??{}).every(Ce))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(t)}getCardSize(){return 2+2*Math.ceil((this.hass?A(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}dependencies(t){let e=A(t,this.config.array);return[R(t,e[0]?.array??""),...e.flatMap(n=>_e(t,n))]}render(){let{hass:t,words:e,config:n}=this,s=t?A(t,n.array).map(d=>Y(t,d)):[],[a]=s;if(!t||!a)return u`<div class="card">${e.say(n.array?"array_gone":"no_array")}</div>`;let i=s.flatMap(d=>d.unit===a.unit?d.output??[]:[]),o=i.length?i.reduce((d,c)=>d+c):void 0,l=it(s,e);return u`<section class="card">
      <header>
        <h2>${n.title??R(t,a.array)}</h2>
        <span class="total">${a.unit==="V"?"":e.amount(o,a.unit)}</span>
      </header>
      <p class="verdict" role="status">${B(l.status)}<span>${l.text}</span></p>
      ${this.renderTiles(s)} ${this.renderDetail()}
    </section>`}renderTiles(t){let{words:e,config:n}=this,s=n.color_by??"deviation",a=xn(s,t),i=t.map(({id:m})=>m),o=n.layout&&Oe(i,n.layout),[l,d]=He(o??{}),c=({id:m,facts:v})=>o?.[m]?o[m].y*1e3+o[m].x:Number(v.position??0),p=[...t].sort((m,v)=>c(m)-c(v)),h=m=>m.unit==="V"&&!o?String(m.facts.group):"",f=[...new Set(p.map(h))].map(m=>{let v=p.filter(E=>h(E)===m).map(E=>{let _=o?.[E.id],N={colour:a.colour(E),area:_&&at(_)};return Sn(E,e,N,()=>this.open(E))});return u`${m?u`<h3>${e.say("string",{name:m})}</h3>`:""}
        <div
          class=${o?"placed":"automatic"}
          style=${W({"--columns":l,"--rows":d})}
        >
          ${v}
        </div>`});return u`<div class="deck">${f}</div>
      <div class="legend" aria-hidden="true">
        ${e.say(`by_${s}`)}: ${e.number(0)}
        <span class="ramp" style=${W({background:a.gradient})}></span>
        ${e.amount(a.top,a.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let t=({target:e})=>e instanceof HTMLDialogElement&&e.close();return u`<dialog
      aria-label=${this.detail.name}
      @close=${()=>this.detail=void 0}
      @click=${t}
    >
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(t){let e=document.createElement("pv-pfd-panel-card");e.setConfig({panel:t.id}),this.detail={card:e,name:t.name}}updated(){let t=this.renderRoot.querySelector("dialog");t&&!t.open&&this.isConnected&&t.showModal()}};be.styles=[k,ye,kn,y`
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
    `],g([b()],be.prototype,"detail",2);var ce=class extends I{dependencies(t){return[M(t)]}render(){return this.hass&&this.fields(this.hass)}change(t){let e=Object.entries({...this.config,...t}).filter(([,s])=>s!==void 0),n=Object.fromEntries(e);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}selectField(t,e,n,s,a){let i=({target:o})=>a(e.find(l=>`${l}`===o.value));return u`<label>
      ${this.words.say(t)}
      <select @change=${i}>
        ${e.some(o=>o===s)?"":u`<option selected disabled></option>`}
        ${e.map(o=>u`<option value=${o} .selected=${o===s}>${n(o)}</option>`)}
      </select>
    </label>`}titleField(){let t=({target:e})=>this.change({title:e.value||void 0});return u`<label>
      ${this.words.say("title")} <input .value=${this.config.title??""} @input=${t} />
    </label>`}};ce.styles=[k,y`
      label {
        display: grid;
        gap: 4px;
        margin-bottom: 14px;
      }
    `];var ot=class extends ce{fields(t){let{words:e,config:n}=this,s=le(t),a=A(t,n.array),i=a.map(({id:o})=>o);return[this.selectField("array",s,o=>R(t,o),n.array??s[0],o=>this.change({array:o,layout:void 0})),this.titleField(),this.selectField("colour_by",st,o=>e.say(`by_${o}`),n.color_by??"deviation",o=>this.change({color_by:o})),this.selectField("layout",["automatic","own"],o=>e.say(`layout_${o}`),n.layout?"own":"automatic",o=>this.change({array:a[0]?.array,layout:o==="own"?Oe(i,{}):void 0})),n.layout&&u`<pv-pfd-layout-editor
          .panels=${a}
          .layout=${Oe(i,n.layout)}
          .words=${e}
          @layout-changed=${o=>this.change({layout:o.detail})}
        ></pv-pfd-layout-editor>`]}};var we=26,An=4,F=class extends S{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new x}render(){let[e,n]=He(this.layout),s=W({"--columns":Math.max(e+An,12),"--rows":n+An});return u`<div class="scroller">
        <div class="board" style=${s}>${this.panels.map(a=>this.renderPanel(a))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:e,name:n}){let s=e===this.chosen?this.drag?.to:void 0,a=s??this.layout[e]??{x:0,y:0},i={name:n,column:`${a.x+1}`,row:`${a.y+1}`};return u`<button
      class="panel ${s&&!this.fits(s)?"blocked":""}"
      style=${W({gridArea:at(a)})}
      aria-label=${this.words.say("layout_place",i)}
      aria-pressed=${e===this.chosen}
      @focus=${()=>this.chosen=e}
      @pointerdown=${o=>this.grab(o,e,a)}
      @pointermove=${this.move}
      @pointerup=${this.drop}
      @pointercancel=${()=>this.drag=void 0}
      @keydown=${this.step}
    >
      ${n}
    </button>`}get place(){return this.layout[this.chosen??""]}grab(e,n,s){e.currentTarget.setPointerCapture(e.pointerId),this.chosen=n,this.drag={fromX:e.clientX,fromY:e.clientY,to:s}}move(e){let{drag:n,place:s}=this;if(!n||!s)return;let a=Math.max(s.x+Math.round((e.clientX-n.fromX)/we),0),i=Math.max(s.y+Math.round((e.clientY-n.fromY)/we),0);this.drag={...n,to:{...s,x:a,y:i}}}drop(){let e=this.drag?.to;this.drag=void 0,e&&e!==this.place&&this.fits(e)&&this.put(e)}step(e){let n=et[e.key];if(n&&this.place)this.slide({...this.place,x:this.place.x+n[0],y:this.place.y+n[1]},n);else if(e.key.toLowerCase()==="r")this.turn();else return;e.preventDefault(),e.stopPropagation()}turn(){if(!this.place)return;let{x:e,y:n,landscape:s}=this.place;this.slide(s?{x:e,y:n}:{x:e,y:n,landscape:!0},[0,1])}slide(e,[n,s]){let a=e;for(;Ce(a)&&!this.fits(a);)a={...a,x:a.x+n,y:a.y+s};this.fits(a)&&this.put(a)}fits(e){let n=Object.entries(this.layout).flatMap(([s,a])=>s===this.chosen?[]:a);return Ce(e)&&Rt(e,n)}put(e){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:e}}))}};F.styles=[k,y`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${we}px) / repeat(var(--columns), ${we}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${we}px ${we}px;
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
    `],g([w({attribute:!1})],F.prototype,"panels",2),g([w({attribute:!1})],F.prototype,"layout",2),g([w({attribute:!1})],F.prototype,"words",2),g([b()],F.prototype,"chosen",2),g([b()],F.prototype,"drag",2);var[ks,As]=[30,2e3];function V(r,t,e){let[n,s]=t.split(".");return r.callWS({type:"call_service",domain:n,service:s,service_data:e})}async function Ht(r,t,e=ks){try{return await r.callWS({...t})}catch(n){if(typeof n.code=="string"||e<=1)throw n;return await new Promise(s=>setTimeout(s,As)),Ht(r,t,e-1)}}async function Es(r,t){let{translation_domain:e,translation_key:n}=t,s=e&&await r.loadBackendTranslation("exceptions",e).catch(()=>{});return s&&s(`component.${e}.exceptions.${n}.message`,t.translation_placeholders)||(t.message??t.body?.message??new x(r).say("not_done"))}var C=class{constructor(t){this.host=t;this.busy=!1;this.outcome="";this.failed=!1}async run(t,e=""){let{hass:n}=this.host;if(!(!n||this.busy)){this.show(!0,"",!1);try{await t(n),this.show(!1,e,!1)}catch(s){this.show(!1,await Es(n,s),!0)}await this.host.updateComplete,this.outcome&&this.host.renderRoot.querySelector(".outcome")?.focus()}}forget(){this.show(this.busy,"",!1)}show(t,e,n){Object.assign(this,{busy:t,outcome:e,failed:n}),this.host.requestUpdate()}render(){return this.outcome&&u`<p class="outcome ${this.failed?"failed":""}" role="alert" tabindex="-1">${this.outcome}</p>`}};var Ts=["reset_overheating","return_to_string"];function Ms(r){let{status:t,facts:e,alert:n,entities:s}=r;if(t==="overheating")return[["reset_overheating"],[]];if(r.unit==="V")return[e.reason==="isolated"?["return_to_string"]:[],[]];let a=e.protection==="kept_off"||!!e.paused_until,i=!!n.since&&!a,o=s.next_shade!==void 0,l=(d,c)=>d?[c]:[];return[[...l(i&&e.reason==="resting","retest"),...l(i,"pause"),...l(i&&o&&n.loss!=="step"&&n.loss!=="total","not_shade"),...l(a,"resume"),...l(e.not_shade_at,"undo_not_shade")],[...l(!i&&!a,"pause"),...l(e.switch&&e.protection!=="kept_off","keep_off"),...l(o,"relearn")]]}var Z=class extends S{constructor(){super(...arguments);this.showsAll=!1;this.asksFirst=!1;this.errand=new C(this)}give(e,n,s){if(this.asksFirst=e==="relearn"&&!this.asksFirst,this.asksFirst)return;let a=i=>Ts.some(o=>o===e)?V(i,"button.press",{entity_id:n.entities[e]}):V(i,`pv_pfd.${e}`,{device_id:n.id});this.errand.run(a,s.say(`done_${e}`))}render(){let{hass:e,panel:n}=this;if(!n||!e?.user?.is_admin)return"";let s=new x(e),[a,i]=Ms(n),o=d=>u`<button class="plain" @click=${()=>this.give(d,n,s)}>
        ${s.say(d==="relearn"&&this.asksFirst?"relearn_sure":`answer_${d}`)}
      </button>`,l=u`<button
      class="plain"
      aria-expanded=${this.showsAll}
      @click=${()=>[this.showsAll,this.asksFirst]=[!this.showsAll,!1]}
    >
      ${s.say(this.showsAll?"fewer":"more")}
    </button>`;return u`<div class="buttons" role="group" aria-label=${s.say("answers",{name:n.name})}>
        ${a.map(o)} ${i.length?l:""} ${this.showsAll?i.map(o):""}
      </div>
      ${this.asksFirst?u`<p class="note" role="alert">${s.say("relearn_warning")}</p>`:""}
      ${this.errand.render()}`}};Z.styles=[k,y`
      .buttons:has(button) {
        margin-top: 10px;
      }
    `],g([w({attribute:!1})],Z.prototype,"hass",2),g([w({attribute:!1})],Z.prototype,"panel",2),g([b()],Z.prototype,"showsAll",2),g([b()],Z.prototype,"asksFirst",2);var D=class{constructor(t,e,n=()=>!0){this.host=t;this.message=e;this.isWhole=n;this.failed=!1;this.asked="";t.addController(this)}hostConnected(){this.asked&&this.load()}hostDisconnected(){window.clearTimeout(this.timer)}hostUpdate(){this.host.hass&&JSON.stringify(this.message()??null)!==this.asked&&([this.value,this.failed]=[void 0,!1],this.load())}async load(){let t=this.message(),e=this.asked=JSON.stringify(t??null);if(!t)return;let n=await this.host.hass?.callWS(t).catch(()=>{});e!==this.asked||!this.host.isConnected||([this.value,this.failed]=[n??this.value,!n],window.clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.load()},n&&this.isWhole(n)?3e5:5e3),this.host.requestUpdate())}};var T=36e5,Ps=24*T;function En(r,t,e){return r.callWS({type:"history/history_during_period",start_time:new Date(e).toISOString(),entity_ids:t,minimal_response:!0,no_attributes:!0})}function Rs(r,t,e,n){return e>=n?Promise.resolve({}):r.callWS({type:"recorder/statistics_during_period",start_time:new Date(e).toISOString(),end_time:new Date(n).toISOString(),statistic_ids:t,period:"5minute",types:["mean"]})}async function Tn(r,t,e){let n=Date.now(),s=n-Math.min(e,Ps),a=[ge(t),"deviation"].flatMap(p=>t.entities[p]??[]),i=t.entities.status??"",[o,l,d]=await Promise.all([En(r,a,s),Rs(r,a,n-e,s),En(r,[i],n-e)]),c=p=>{let h=t.entities[p]??"",f=Mt(H(r,t,p));return(l[h]??[]).flatMap(({start:v,end:E,mean:_})=>[[v,typeof _=="number"?_*f:void 0],[Math.min(E,s),void 0]]).concat((o[h]??[]).map(({s:v,lu:E})=>[E*1e3,nt(v,f)]))};return{output:c(ge(t)),deviation:c("deviation"),status:(d[i]??[]).map(({s:p,lu:h})=>[h*1e3,p])}}function Ot(r,t,e,n){let s=r[r.length-1];for((!s||s[1]!==e)&&r.push([Math.max(t,s?.[0]??t),e]);(r[1]?.[0]??t)<t-n;)r.shift()}function Mn(r,t,e,n){Ot(r.output,e,t.output,n),Ot(r.deviation,e,t.deviation,n),Ot(r.status,e,t.status,n)}function zt(r,t,e,n){let s=(e-t)/n,a=Array.from({length:n},()=>({sum:0,weight:0}));return r.forEach(([i,o],l)=>{let d=r[l+1]?.[0]??e;if(o!==void 0)for(let c=Math.max(Math.floor((i-t)/s),0);t+c*s<d;c++){let p=a[c];if(!p)break;let h=Math.min(d,t+(c+1)*s)-Math.max(i,t+c*s);p.sum+=o*h,p.weight+=h}}),a.map(({sum:i,weight:o})=>o>0?i/o:void 0)}var Cs=3;function Hs({start:r,hours:t},e){let n=new Map;return t.forEach(([s,a,i,o],l)=>{if(!s&&!n.size)return;let d=1e3*r+l*T,c=Math.floor((d+e.zoneOffset(d))/T),p=n.get(Math.floor(c/24))??[],h=p[c%24]??={time:d,watched:0,shaded:0,cost:0};h.watched+=s,h.shaded+=a,h.cost+=i+o,n.set(Math.floor(c/24),p)}),[...n.values()].reverse()}var Q=class extends S{constructor(){super(...arguments);this.panel="";this.unit="W";this.hours=new D(this,()=>({type:"pv_pfd/calendar",device_id:this.panel}))}render(){let e=new x(this.hass),{value:n,failed:s}=this.hours;if(!n)return u`<p class="note">${e.say(s?"load_failed":"loading")}</p>`;this.sorted?.from!==n&&(this.sorted={from:n,days:Hs(n,e)});let{days:a}=this.sorted,i=[...Array(24).keys()].filter(f=>a.some(m=>m[f]?.watched)),[o,l]=[i[0],i[i.length-1]];if(o===void 0||l===void 0)return u`<p class="note">${e.say("no_calendar")}</p>`;let d=[...Array(24).keys()].slice(o,l+1),c=f=>u`<th scope="col"><span class=${f%Cs?"unseen":"hour"}>${f}</span></th>`,p=f=>{let m=et[f.key];if(!m)return;f.preventDefault();let[v,E]=this.chosen??[-m[1],o-m[0]];this.chosen=[Math.min(Math.max(v+m[1],0),a.length-1),Math.min(Math.max(E+m[0],o),l)]},h=this.chosen&&a[this.chosen[0]]?.[this.chosen[1]];return u`<table tabindex="0" aria-label=${e.say("calendar_label")} @keydown=${p}>
        <tr>
          <th scope="col" class="day"><span class="unseen">${e.say("day")}</span></th>
          ${d.map(c)}
          <th scope="col" class="cost">${e.say("cost")}</th>
        </tr>
        ${a.map((f,m)=>this.renderDay(f,m,d,e))}
      </table>
      <p class="note" role="status">
        ${h?`${e.date(h.time)}, ${e.time(h.time,!1)}: ${this.describe(h,e)}`:e.say("calendar_help")}
      </p>`}describe(e,n){if(!e.shaded)return n.say(e.watched?"hour_clear":"hour_unwatched");let s=n.number(Math.ceil(e.shaded));return n.say("hour_shaded",{minutes:s,cost:n.energy(e.cost,this.unit)})}renderDay(e,n,s,a){let i=e.reduce((l,d)=>l+(d?.cost??0),0),o=s.map(l=>{let d=e[l],c=d?d.shaded?"shaded":d.watched?"clear":"unwatched":"",p=()=>this.chosen=[n,l];return u`<td
        class="${c} ${this.chosen?.[0]===n&&this.chosen[1]===l?"chosen":""}"
        style=${W({"--share":`${Math.min(Math.max((d?.shaded??0)/.6,15),100)}%`})}
        @pointerenter=${p}
        @click=${p}
      >
        <span class="unseen">${d?this.describe(d,a):""}</span>
      </td>`});return u`<tr>
      <th scope="row">${a.date(e.find(Boolean)?.time??0)}</th>
      ${o}
      <td class="cost">${i?a.energy(i,this.unit):"\u2013"}</td>
    </tr>`}};Q.styles=[k,y`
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
    `],g([w({attribute:!1})],Q.prototype,"hass",2),g([w()],Q.prototype,"panel",2),g([w()],Q.prototype,"unit",2),g([b()],Q.prototype,"chosen",2);var Os={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown",not_a_panel:"why_not_a_panel",no_judge:"why_no_judge"},zs={none:"left_no_switch",watching:"left_watching",low_risk:"left_low_risk",battery_low:"left_battery_low",learning:"left_learning",worn:"left_worn",other_automation:"left_to_other",cut_off:"being_cut_off"};function Rn(r,t){let e=Date.parse(r?.state??""),{end:n,loss:s}=r?.attributes??{};return Number.isNaN(e)||typeof n!="string"||typeof s!="number"?"":t.say("shade_expected",{start:t.time(e),end:t.time(Date.parse(n),!1),percent:t.amount(s,"%")})}function Dt({learned:r=100},t){let e=r<100?"learning_progress":"learning_new_light";return t.say(e,{percent:t.amount(r,"%")})}function Pn({name:r,facts:t,alert:e,shortfall:n},s){let a=typeof e.shortfall=="number"?e.shortfall:n;if(a===void 0)return s.say("alert_on",{name:r});let i=[...t.compared_with??[]].sort(),o=i.length&&i.length===t.compared_with_count;return s.say("below_since",{name:r,percent:s.amount(a,"%"),peers:o?s.list(i):s.say("neighbours"),time:s.moment(e.since??t.since)})}function Ds(r,t){let{name:e,status:n,facts:s,alert:a}=r,i=(l,d={})=>t.say(l,{name:e,time:t.moment(s.since),...d});if(n==="overheating")return[i("why_overheating")];if(s.protection==="kept_off")return[i("why_kept_off")];if(s.protection==="testing")return[i("why_testing")];if(n==="ground_fault"||n==="short_circuit"||n==="open_wire")return[i("why_fault",{fault:t.say(n)})];if(s.reason==="resting"){let l=a.next_test?"next_test":"why_resting";return[Pn(r,t),i(l,{time:t.moment(a.next_test)})]}if(n==="bypassed"||n==="shaded"){let l={low:"risk_low",high:"risk_high"}[String(a.risk)],d=n==="bypassed"?"diode":l,c=r.unit==="V"?"move_shadow":zs[String(s.protection)];return[Pn(r,t),d&&i(d),c&&i(c)]}if(s.protection==="switched_off"&&!r.output)return[i("why_switched_off")];if(s.reason==="learning")return[i("why_learning"),Dt(r,t)];let o=Os[String(s.reason)];return o?[i(o)]:n==="no_data"||n==="no_output"||n==="weak"?[i(`why_${n}`)]:[i(n==="checking"?"watching":"keeps_up",{percent:t.amount(r.shortfall,"%")})]}function ze(r,t){let{paused_until:e,not_shade_at:n}=r.facts;return[...Ds(r,t),e&&t.say("paused_until",{time:t.moment(e)}),n&&t.say("excused",{time:t.moment(n)})].filter(Boolean).join(" ")}var lt=[1,24,168],dt=["history","sky","calendar"],Ls=["switch","input_boolean","light"],Ns=5*6e4,J=class extends I{constructor(){super(...arguments);this.recorderFailed=!1;this.errand=new C(this);this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(e){return{panel:M(e)[0]?.id}}setConfig(e){Re("hours",e.hours,lt),Re("view",e.view,dt),this.chosenHours=this.chosenView=void 0,super.setConfig(e)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(e){return M(e).find(({id:n})=>n===(this.config.panel??n))}dependencies(e){let n=this.find(e);return n?[..._e(e,n),H(e,n,"next_shade")]:[]}willUpdate(){let{hass:e}=this,n=e&&this.find(e);if(!e||!n)return;let s=JSON.stringify([n.entities,this.hours]);s!==this.loaded&&(this.history=void 0),(s!==this.loaded||Date.now()-this.drawnAt>Ns)&&this.load(e,n,s),this.drawnAt=Date.now(),this.history&&Mn(this.history,Y(e,n),this.drawnAt,this.hours*T)}async load(e,n,s){this.loaded=s;let a=await Tn(e,n,this.hours*T).catch(()=>{});s===this.loaded&&(this.recorderFailed=!a,this.history=a??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:e,words:n,config:s}=this,a=e&&this.find(e);if(!e||!a)return u`<div class="card">${n.say(s.panel?"panel_gone":"no_array")}</div>`;let i=Y(e,a),o=i.entities.next_shade!==void 0,l=(o?this.chosenView??s.view:void 0)??"history",d=Rn(H(e,i,"next_shade"),n),c=lt.map(h=>u`<button
          class="plain"
          aria-pressed=${l==="history"&&h===this.hours}
          @click=${()=>[this.chosenHours,this.chosenView]=[h,"history"]}
        >
          ${n.say(`hours_${h}`)}
        </button>`),p=(o?dt.slice(1):[]).map(h=>u`<button class="plain" aria-pressed=${h===l} @click=${()=>this.chosenView=h}>
          ${n.say(h)}
        </button>`);return u`<section class="card">
      <header>
        <h2>${s.title??i.name}</h2>
        <span class="total">${n.amount(i.output,i.unit)}</span>
      </header>
      <p class="verdict">${B(i.status)}<span>${ze(i,n)}</span></p>
      ${this.renderView(e,i,l)}
      <footer>
        <div role="group" aria-label=${n.say("period")}>${c}${p}</div>
        ${this.renderSwitch(e,i)}
      </footer>
      ${d?u`<p class="note">${d}</p>`:""}
      ${this.recorderFailed&&l==="history"?u`<p class="note">${n.say("history_failed")}</p>`:""}
      ${this.errand.render()}
      <pv-pfd-answers .hass=${e} .panel=${i}></pv-pfd-answers>
    </section>`}renderView(e,n,s){return s==="sky"?u`<pv-pfd-sky .hass=${e} .panel=${n.id}></pv-pfd-sky>`:s==="calendar"?u`<pv-pfd-calendar .hass=${e} .panel=${n.id} .unit=${n.unit}></pv-pfd-calendar>`:this.history?u`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours*T}
      .unit=${n.unit}
      .words=${this.words}
    ></pv-pfd-chart>`:u`<div class="loading">${this.words.say("loading")}</div>`}renderSwitch(e,n){let s=Pt(e,n);if(!s)return"";let a=e.states[s.entityId]?.state,i=a==="on"||a==="off",o=i&&a==="on"!==s.inverted,l=s.entityId.split(".")[0]??"",d=`${l}.turn_${a==="on"?"off":"on"}`,c=()=>this.errand.run(h=>V(h,d,{entity_id:s.entityId})),p=!Ls.includes(l)||e.states[s.entityId]?.attributes.read_only;return u`<label>
      <span aria-hidden="true"
        >${this.words.say(i?o?"connected":"cut_off":"switch_unknown")}</span
      >
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:n.name})}
        aria-checked=${o}
        ?disabled=${!i||!!p}
        @click=${c}
      ></button>
    </label>`}};J.styles=[k,ye,y`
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
    `],g([b()],J.prototype,"chosenHours",2),g([b()],J.prototype,"chosenView",2),g([b()],J.prototype,"history",2),g([b()],J.prototype,"recorderFailed",2);var js={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},Is=[1/6,1/4,1/2,1,3,6,12,24,48].map(r=>r*T);function Cn(r,t,e,n){let s=zt(r.deviation,t,e,n);return zt(r.output,t,e,n).map((a,i)=>{let o=s[i],l=a===void 0||o===void 0?void 0:Math.max(a+o,0);return{time:t+(i+.5)*(e-t)/n,actual:a,expected:l}})}function Hn(r,t,e){return r.status.flatMap(([n,s],a)=>{let i=js[s??""],o=r.status[a+1]?.[0]??e;return i&&o>t?{kind:i,from:Math.max(n,t),to:o}:[]})}function Lt(r,t){let e=[[]];for(let n of r)n[t]===void 0?e.push([]):e[e.length-1]?.push(n);return e.filter(n=>n.length)}function On(r){let t=10**Math.floor(Math.log10(r/4)),e=t*([1,2,5].find(n=>n*t*4>=r)??10);return Array.from({length:Math.ceil(r/e)+1},(n,s)=>s*e)}function zn(r,t,e,n){let s=Is.find(i=>(t-r)/i<=e)??96*T,a=Math.ceil((r+n)/s)*s-n;return Array.from({length:Math.floor((t-a)/s)+1},(i,o)=>a+o*s)}var De=170,[X,ct,ut,Us]=[38,4,8,20],Dn=60,Ws={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},L=class extends S{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=T;this.unit="W";this.words=new x;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-X-ct)/2),10)}x(e){return X+(1-(this.end-e)/this.span)*(this.width-X-ct)}render(){let{words:e,end:n,count:s}=this,a=Cn(this.history,n-this.span,n,s);if(a.filter(({actual:d})=>d!==void 0).length<2)return u`<div class="empty">${e.say("no_history")}</div>`;let i=Hn(this.history,n-this.span,n),o=a[this.cursor??-1],l=this.describe(o??a[s-1],i);return u`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${e.say("chart")}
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
        <svg width=${this.width} height=${De} aria-hidden="true">
          ${this.draw(a,i,o)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${o?u`<b>${l}</b>`:this.renderKey(i)}
      </div>`}draw(e,n,s){let{words:a,end:i,span:o}=this,l=Math.max(...e.map(({actual:_,expected:N})=>Math.max(_??0,N??0))),d=On(Math.max(l,this.unit==="W"?10:3)),c=De-Us,p=(_=0)=>c-Math.max(_,0)/Math.max(...d)*(c-ut),h=(_,N)=>_.map(U=>`${this.x(U.time).toFixed(1)},${p(N(U)).toFixed(1)}`).join(" "),f=_=>Lt(e,_).map(N=>`M${h(N,U=>U[_])}h0`),m=Lt(e,"expected").map(_=>`M${h(_,({actual:U=0,expected:Yn=0})=>Math.max(U,Yn))} ${h(_.reverse(),({actual:U})=>U)}z`),v=zn(i-o,i,o>24*T?Math.min((this.width-X)/36,7):(this.width-X)/Dn,a.zoneOffset(i)).filter(_=>this.x(_)<this.width-Dn/2.5),E=_=>o>24*T?a.weekday(_):a.time(_,!1);return P`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${n.map(({kind:_,from:N,to:U})=>P`<rect class=${_} x=${this.x(N)} y=${ut}
          width=${Math.max(this.x(U)-this.x(N),1)} height=${c-ut} />`)}
      ${d.map(_=>P`<path class="rule" d="M${X} ${p(_)}H${this.width-ct}" />
          <text x=${X-5} y=${p(_)+4} text-anchor="end">${a.number(_)}</text>`)}
      ${v.map(_=>P`<text x=${this.x(_)} y=${De-4} text-anchor="middle">${E(_)}</text>`)}
      <path class="gap" d=${m.join("")} />
      <path class="expected" d=${f("expected").join("")} />
      <path class="actual" d=${f("actual").join("")} />
      ${s?P`<path class="cursor" d="M${this.x(s.time)} ${ut}V${c}" />`:""}`}renderKey(e){let n=[...new Set(e.map(({kind:a})=>a))],s=(a,i)=>u`<span><svg width="18" height="12">${a}</svg>${i}</span>`;return[s(P`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),s(P`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...n.map(a=>s(P`<rect class=${a} width="18" height="12" />`,this.words.say(a)))]}describe(e,n){let{words:s,unit:a}=this;if(!e)return"";let i=n.find(({from:l,to:d})=>l<=e.time&&e.time<d);return[...[s.time(e.time),`${s.say("actual")} ${s.amount(e.actual,a)}`,`${s.say("expected")} ${s.amount(e.expected,a)}`],...i?[s.say(i.kind)]:[]].join(" \xB7 ")}point(e){let n=(e.clientX-this.getBoundingClientRect().left-X)/(this.width-X-ct);this.moveTo(Math.floor(n*this.count))}step(e){let n=Ws[e.key];n!==void 0&&(e.preventDefault(),this.moveTo((this.cursor??this.count-1)+n))}moveTo(e){this.cursor=Math.min(Math.max(e,0),this.count-1)}};L.styles=[k,y`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${De}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${De+44}px;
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
    `],g([w({attribute:!1})],L.prototype,"history",2),g([w({attribute:!1})],L.prototype,"end",2),g([w({attribute:!1})],L.prototype,"span",2),g([w({attribute:!1})],L.prototype,"unit",2),g([w({attribute:!1})],L.prototype,"words",2),g([b()],L.prototype,"width",2),g([b()],L.prototype,"cursor",2);var pt=class extends ce{fields(t){let{words:e,config:n}=this,s=M(t).map(({id:a})=>a);return[this.selectField("panel",s,a=>`${R(t,a)} (${R(t,t.devices[a]?.via_device_id??"")})`,n.panel??s[0],a=>this.change({panel:a})),this.titleField(),this.selectField("period",lt,a=>e.say(`hours_${a}`),n.hours??24,a=>this.change({hours:a})),this.selectField("view",dt,a=>e.say(a),n.view??"history",a=>this.change({view:a}))]}};var Fs=3*T,Nt=40,jt=5;function ht({side:r,loss:t},e){let n=s=>`M${s%r} ${Math.floor(s/r)}h1v1h-1z`;return t.map((s,a)=>s!==null&&e(s,a)?n(a):"").join("")}var ue=class extends S{constructor(){super(...arguments);this.panel="";this.map=new D(this,()=>({type:"pv_pfd/sky_chart",device_id:this.panel}))}render(){let{value:e,failed:n}=this.map,s=new x(this.hass);if(!e)return u`<p class="note">${s.say(n?"load_failed":"loading")}</p>`;let a=e.side/2,i=e.side+2*jt,o=s.say(e.from_bow?"boat_sides":"compass").split(","),l=(d,c)=>u`<li><i class=${d}></i>${c}</li>`;return u`<svg
        viewBox="${-jt} ${-jt} ${i} ${i}"
        role="img"
        aria-label=${s.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${a} cy=${a} r=${a} fill="url(#dots)" />
        <path class="clear" d=${ht(e,d=>d===0)} />
        <path class="thin" d=${ht(e,d=>d>0&&d<Nt)} />
        <path class="deep" d=${ht(e,d=>d>=Nt)} />
        <path class="inferred" d=${ht(e,(d,c)=>e.inferred.includes(c))} />
        ${[1,2,3].map(d=>P`<circle class="ring" cx=${a} cy=${a} r=${a*d/3} />`)}
        ${o.map((d,c)=>P`<text transform="rotate(${90*c} ${a} ${a}) translate(${a} -2.6)
              rotate(${e.from_bow&&c%2?0:-90*c})">${d}</text>`)}
        ${this.renderSun(e,s)}
      </svg>
      <ul>
        ${l("deep",`${s.say("shaded")}, \u2265 ${s.amount(Nt,"%")}`)}
        ${l("thin",s.say("shaded"))} ${l("clear",s.say("sky_clear"))}
        ${l("never",s.say("sky_unseen"))} ${l("sun",s.say("sky_path"))}
      </ul>`}renderSun(e,n){let s=e.path.map(([l,d,c])=>({at:1e3*l,x:c+.5,y:d+.5})),a=n.zoneOffset(Date.now()),i=s.filter(({at:l})=>(l+a)%Fs===0),o=s.find(({at:l})=>Math.abs(l-Date.now())<3e5);return P`<polyline points=${s.map(({x:l,y:d})=>`${l},${d}`).join(" ")} />
      ${i.map(({at:l,x:d,y:c})=>P`<circle class="hour" cx=${d} cy=${c} r="0.7" />
            <text class="time" x=${d} y=${c+3.4}>${n.time(l,!1)}</text>`)}
      ${o?P`<circle class="now" cx=${o.x} cy=${o.y} r="1.7" />`:""}`}};ue.styles=[k,y`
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
    `],g([w({attribute:!1})],ue.prototype,"hass",2),g([w()],ue.prototype,"panel",2);var Vs=8;function Ln(r){let t=le(r);return{type:"sections",max_columns:2,sections:(t.length?t:[void 0]).flatMap(n=>{let s=A(r,n),a={type:"custom:pv-pfd-array-card",array:n,grid_options:{columns:"full"}},i=s.length>Vs?[]:s;return[{type:"grid",column_span:2,cards:[a]},...i.map(({id:o})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:o}]}))]})}}var mt=class extends HTMLElement{static generate(t,e){return Ln(e)}},Le=class extends HTMLElement{static generate(t,e){return{views:[{title:new x(e).say("solar"),...Ln(e)}]}}};Le.noEditor=!0;var qs={"pv-pfd-chart":L,"pv-pfd-answers":Z,"pv-pfd-calendar":Q,"pv-pfd-sky":ue,"pv-pfd-panel-card":J,"pv-pfd-panel-editor":pt,"pv-pfd-array-card":be,"pv-pfd-array-editor":ot,"pv-pfd-layout-editor":F,"ll-strategy-dashboard-pv-pfd":Le,"ll-strategy-view-pv-pfd":mt};function It(r,t){let e=()=>new x(document.querySelector("home-assistant")?.hass);return{...t,get name(){return e().say(`${r}_name`)},get description(){return e().say(`${r}_description`)}}}function Ks(r,t){let e=M(r).find(({id:n})=>n===r.entities[t]?.device_id);return e?{config:{type:"custom:pv-pfd-panel-card",panel:e.id}}:null}function Ut(r){for(let[t,e]of Object.entries(r))customElements.get(t)||customElements.define(t,e)}var Gs=!customElements.get("pv-pfd-array-card");Ut(qs);Gs&&((window.customCards??=[]).push(It("array",{type:"pv-pfd-array-card",preview:!0}),It("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:Ks})),(window.customStrategies??=[]).push(It("strategy",{type:"pv-pfd",strategyType:"dashboard"})));var O=class extends I{constructor(){super(...arguments);this.array=""}get isAdmin(){return this.hass?.user?.is_admin===!0}};g([w()],O.prototype,"array",2);var q=[k,ye,y`
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    .verdict {
      margin: 0;
    }
    .buttons {
      margin-top: 12px;
    }
    table {
      width: 100%;
      border-collapse: collapse;
    }
    th {
      font-weight: 500;
      text-align: start;
    }
    thead {
      color: var(--muted);
    }
  `];var Ys=5,ve=class extends O{constructor(){super(...arguments);this.totals=new D(this,()=>({type:"pv_pfd/costs",device_id:this.array}))}dependencies(e){return[M(e)]}render(){let{hass:e,words:n}=this;if(!e)return"";let s=A(e,this.array),{value:a,failed:i}=this.totals;if(!s[0]?.entities.next_shade)return u`<div class="card">${n.say("no_costs")}</div>`;if(!a)return u`<div class="card">${n.say(i?"load_failed":"loading")}</div>`;let o=({id:h})=>(a[h]?.lost??0)+(a[h]?.given_up??0),l=s.filter(({id:h})=>a[h]?.minutes).sort((h,f)=>o(f)-o(h)),d=s.find(({id:h})=>h===this.chosen)??l[0]??s[0],c=[...new Set(l.map(de))].map(h=>n.energy(l.reduce((f,m)=>f+(de(m)===h?o(m):0),0),h)),p=({target:h})=>this.chosen=h.value;return u`<div class="card">
      <p class="verdict">
        ${n.say(l.length?"cost_total":"cost_none",{cost:n.list(c)})}
      </p>
      <ul>
        ${l.slice(0,Ys).map(h=>this.renderPanel(h,a[h.id]))}
      </ul>
      <label>
        ${n.say("calendar_of")}
        <select @change=${p}>
          ${s.map(({id:h,name:f})=>u`<option value=${h} .selected=${h===d.id}>${f}</option>`)}
        </select>
      </label>
      <pv-pfd-calendar .hass=${e} .panel=${d.id} .unit=${de(d)}></pv-pfd-calendar>
    </div>`}renderPanel(e,n){let{words:s}=this;if(!n?.usual)return"";let a=s.say("cost_of_panel",{lost:s.energy(n.lost,de(e)),given_up:s.energy(n.given_up,de(e)),start:s.time(1e3*n.usual[0],!1),end:s.time(1e3*n.usual[1],!1)});return u`<li><b>${e.name}</b>: ${a}</li>`}};ve.styles=[q,y`
      li {
        margin-top: 6px;
      }
      label {
        display: grid;
        grid-template-columns: auto minmax(0, 240px);
        align-items: center;
        justify-content: start;
        gap: 10px;
        margin: 14px 0 8px;
      }
    `],g([b()],ve.prototype,"chosen",2);var{I:Zs}=ln,Nn=r=>r;var jn=()=>document.createComment(""),$e=(r,t,e)=>{let n=r._$AA.parentNode,s=t===void 0?r._$AB:t._$AA;if(e===void 0){let a=n.insertBefore(jn(),s),i=n.insertBefore(jn(),s);e=new Zs(a,i,r,r.options)}else{let a=e._$AB.nextSibling,i=e._$AM,o=i!==r;if(o){let l;e._$AQ?.(r),e._$AM=r,e._$AP!==void 0&&(l=r._$AU)!==i._$AU&&e._$AP(l)}if(a!==s||o){let l=e._$AA;for(;l!==a;){let d=Nn(l).nextSibling;Nn(n).insertBefore(l,s),l=d}}}return e},ne=(r,t,e=r)=>(r._$AI(t,e),r),Qs={},ft=(r,t=Qs)=>r._$AH=t,In=r=>r._$AH,gt=r=>{r._$AR(),r._$AA.remove()};var Un=fe(class extends te{constructor(){super(...arguments),this.key=$}render(r,t){return this.key=r,t}update(r,[t,e]){return t!==this.key&&(ft(r),this.key=t),e}});var Js=["overview","panels"],ee=class extends S{constructor(){super(...arguments);this.narrow=!1;this.tab="overview";this.errand=new C(this)}render(){let{hass:e}=this;if(!e)return"";let n=new x(e),s=le(e),a=d=>-(e.devices[d]?.created_at??0),[i]=new URLSearchParams(location.search).has("newest")?[...s].sort((d,c)=>a(d)-a(c)):s,o=s.find(d=>d===this.chosen)??i,l=Js.map(d=>u`<button class="plain" aria-pressed=${d===this.tab} @click=${()=>this.tab=d}>
          ${n.say(`tab_${d}`)}
        </button>`);return u`<div class="bar">
        ${this.narrow||e.dockedSidebar==="always_hidden"?this.renderMenuButton(n):""}
        <h1>${n.say("solar")}</h1>
        ${o?l:""}
      </div>
      <main class=${this.tab}>
        ${s.length>1?this.renderArrays(e,s,o,n):""}
        ${o?Un(o,this.renderArray(e,o,n)):u`<p>${n.say("no_array")}</p>`}
      </main>`}renderMenuButton(e){let n=()=>this.dispatchEvent(new Event("hass-toggle-menu",{bubbles:!0,composed:!0}));return u`<button class="menu" aria-label=${e.say("menu")} @click=${n}>
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 6h18M3 12h18M3 18h18" /></svg>
    </button>`}renderArrays(e,n,s,a){let i=o=>{let l=A(e,o).map(c=>Y(e,c)),{status:d}=it(l,a);return u`<button class="plain" aria-pressed=${o===s} @click=${()=>this.chosen=o}>
        ${B(d)} ${R(e,o)}: ${a.say(d)}
      </button>`};return u`<div class="buttons" role="group" aria-label=${a.say("array")}>
      ${n.map(i)}
    </div>`}renderArray(e,n,s){if(this.tab==="panels")return u`<pv-pfd-table .array=${n} .hass=${e}></pv-pfd-table>`;let a=(o,l)=>u`<section aria-labelledby=${o}>
        <h2 id=${o} tabindex="-1">${s.say(o)}</h2>
        ${l}
      </section>`,i=u`<button
      class="plain skip"
      @click=${()=>this.renderRoot.querySelector("#ask_cost")?.focus()}
    >
      ${s.say("skip_panels")}
    </button>`;return u`
      ${a("ask_wrong",u`<pv-pfd-trouble .array=${n} .hass=${e}></pv-pfd-trouble>`)}
      ${a("ask_protected",u`<pv-pfd-protection .array=${n} .hass=${e}></pv-pfd-protection>`)}
      ${a("ask_now",[i,this.arrayCard(e,n)])}
      ${a("ask_cost",u`<pv-pfd-costs .array=${n} .hass=${e}></pv-pfd-costs>`)}
      ${e.user?.is_admin?this.renderFooter(e,n,s):""}
    `}arrayCard(e,n){return this.card?.array!==n&&(this.card={array:n,element:document.createElement("pv-pfd-array-card")},this.card.element.setConfig({array:n})),this.card.element.hass=e,this.card.element}renderFooter(e,n,s){let a=async()=>{let i=`/api/diagnostics/config_entry/${tt(e,n)}`,o=await e.callWS({type:"auth/sign_path",path:i});Object.assign(document.createElement("a"),{href:o.path,download:""}).click()};return u`<div>
      <div class="buttons">
        <a class="plain" href="/config/integrations/integration/pv_pfd">${s.say("settings")}</a>
        <button class="plain" @click=${()=>{this.errand.run(a,s.say("downloaded"))}}>
          ${s.say("download")}
        </button>
      </div>
      ${this.errand.render()}
    </div>`}};ee.styles=[k,y`
      :host {
        --deck-height: 70vh;
        min-height: 100vh;
        background: var(--primary-background-color);
      }
      .bar {
        position: sticky;
        z-index: 2;
        top: 0;
        display: flex;
        align-items: center;
        gap: 6px;
        min-height: var(--header-height, 56px);
        padding: 0 12px;
        border-bottom: 1px solid var(--line);
        background: var(--surface);
      }
      h1 {
        flex: 1;
        margin: 0 4px;
        font-size: 1.4em;
        font-weight: 400;
      }
      .menu {
        display: grid;
        padding: 10px;
        border: 0;
        background: none;
        font-size: 1.2em;
      }
      main {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 20px;
        max-width: 860px;
        margin: auto;
        padding: 16px 8px 32px;
      }
      main.panels {
        max-width: 1280px;
      }
      h2 {
        margin: 0 8px 8px;
        font-size: 1.15em;
        font-weight: 500;
        scroll-margin-top: 70px;
      }
      .skip:not(:focus) {
        position: absolute;
        clip-path: inset(50%);
      }
    `],g([w({attribute:!1})],ee.prototype,"hass",2),g([w({type:Boolean})],ee.prototype,"narrow",2),g([b()],ee.prototype,"chosen",2),g([b()],ee.prototype,"tab",2);var Xs=["watching","learning","protecting","paused","failing"],er=2e4,Wn=250,Ne=class extends O{constructor(){super(...arguments);this.errand=new C(this)}dependencies(e){let n=A(e,this.array).map(s=>H(e,s,"status"));return[z(e,this.array,"protection"),z(e,this.array,"switch_test"),...n]}panelsWith(e,n){return A(e,this.array).flatMap(s=>H(e,s,"status")?.attributes[n]?s.name:[])}get protection(){return this.hass&&z(this.hass,this.array,"protection")}async switchOn(e){let{array:n,words:s}=this,a=this.protection?.attributes.automation;a?await V(e,"automation.turn_on",{entity_id:a}):await e.callApi("POST",`config/automation/config/pv_pfd_${n}`,{alias:s.say("automation_name",{name:R(e,n)}),use_blueprint:{path:"pv_pfd/protect.yaml",input:{array:n}}});for(let i=0;this.protection?.state==="watching";i+=Wn){if(i>er)throw new Error(s.say("automation_silent"));await new Promise(o=>setTimeout(o,Wn))}}render(){let{hass:e,words:n,protection:s}=this;if(!e)return"";let a=Xs.find(m=>m===s?.state),i=A(e,this.array)[0]?.entities.isolate;if(!s||!a||i)return u`<div class="card">
        ${n.say(i?"protection_strings":"protection_unknown")}
      </div>`;let o=s.attributes,l=a==="watching"?[]:o.unprotected??[],d=this.panelsWith(e,"paused_until"),c=this.panelsWith(e,"switch").length>0,p=z(e,this.array,"switch_test")?.state==="failed",h=p?"doubtful":d.length||l.length?"partly":"protecting",f=[n.say(`protection_${a==="protecting"?h:a}`,{percent:n.amount(Number(o.learned??0),"%"),time:n.moment(o.paused_until)}),a==="protecting"&&n.say(o.cut_on==="any"?"cuts_on_any":"cuts_on_high"),a==="watching"&&!c&&n.say("no_switches"),a!=="paused"&&d.length&&n.say("some_paused",{names:n.names(d)}),a==="failing"&&n.sayFor("cause",o.cause,{names:n.names(o.panels??[])}),l.length&&o.cause!=="no_switch"&&n.say("unprotected",{names:n.names(l)})];return u`<div class="card">
      <p class="verdict" role="status">
        ${yn(a==="protecting"&&p?"failing":a)}<span
          >${f.filter(Boolean).join(" ")}</span
        >
      </p>
      ${this.isAdmin&&(c||a!=="watching")?this.renderButtons(e,a,o,d.length>0):""}
      ${!this.isAdmin&&a==="watching"?u`<p class="note">${n.say("needs_admin")}</p>`:""}
      ${this.errand.render()}
      ${c?u`<pv-pfd-switch-test .array=${this.array} .hass=${e}></pv-pfd-switch-test>`:""}
    </div>`}renderButtons(e,n,s,a){let{words:i,errand:o}=this,l=a?"resume":"pause",d=n==="watching"||s.cause==="no_automation",c=()=>d?o.run(h=>this.switchOn(h)):o.run(h=>V(h,`pv_pfd.${l}`,{device_id:this.array})),p=e.states[String(s.automation)]?.attributes.id;return u`<div class="buttons">
        <button class="plain ${d?"main":""}" aria-busy=${o.busy} @click=${c}>
          ${i.say(d?"switch_on":`answer_${l}`)}
        </button>
        ${typeof p=="string"?u`<a class="plain" href="/config/automation/edit/${encodeURIComponent(p)}">
                ${i.say("edit_automation")}
              </a>`:""}
      </div>
      ${d?u`<p class="note">${i.say("switch_on_help")}</p>`:""}`}};Ne.styles=q;function Wt(r,t){return z(r,t,"switch_test")?.attributes.results??[]}function Bt({result:r,others:t},e){return e.sayFor("result",r,{others:e.names(t)})}var je=class extends O{constructor(){super(...arguments);this.errand=new C(this)}dependencies(e){return[z(e,this.array,"switch_test")]}render(){let{hass:e,words:n}=this,s=e&&z(e,this.array,"switch_test");if(!s||s.state==="unavailable")return"";let a=new Map;for(let l of Wt(e,this.array)){let d=Bt(l,n);a.set(d,[...a.get(d)??[],l.panel])}let i=s.state==="running"?"stop_switch_test":"test_switches",o=()=>this.errand.run(l=>V(l,`pv_pfd.${i}`,{device_id:this.array}));return u`<div class="test">
      <div role="status">
        ${n.sayFor("test",s.state,{time:n.moment(s.attributes.started)})}
        <ul>
          ${[...a].map(([l,d])=>u`<li><b>${n.names(d)}</b>: ${l}</li>`)}
        </ul>
      </div>
      ${this.isAdmin?u`<div class="buttons"><button class="plain" @click=${o}>${n.say(i)}</button></div>`:""}
      ${this.errand.render()}
    </div>`}};je.styles=[q,y`
      .test {
        margin-top: 14px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
      li {
        margin-top: 6px;
      }
    `];var Bn=(r,t,e)=>{let n=new Map;for(let s=t;s<=e;s++)n.set(r[s],s);return n},_t=fe(class extends te{constructor(r){if(super(r),r.type!==Je.CHILD)throw Error("repeat() can only be used in text expressions")}dt(r,t,e){let n;e===void 0?e=t:t!==void 0&&(n=t);let s=[],a=[],i=0;for(let o of r)s[i]=n?n(o,i):i,a[i]=e(o,i),i++;return{values:a,keys:s}}render(r,t,e){return this.dt(r,t,e).values}update(r,[t,e,n]){let s=In(r),{values:a,keys:i}=this.dt(t,e,n);if(!Array.isArray(s))return this.ut=i,a;let o=this.ut??=[],l=[],d,c,p=0,h=s.length-1,f=0,m=a.length-1;for(;p<=h&&f<=m;)if(s[p]===null)p++;else if(s[h]===null)h--;else if(o[p]===i[f])l[f]=ne(s[p],a[f]),p++,f++;else if(o[h]===i[m])l[m]=ne(s[h],a[m]),h--,m--;else if(o[p]===i[m])l[m]=ne(s[p],a[m]),$e(r,l[m+1],s[p]),p++,m--;else if(o[h]===i[f])l[f]=ne(s[h],a[f]),$e(r,s[p],s[h]),h--,f++;else if(d===void 0&&(d=Bn(i,f,m),c=Bn(o,p,h)),d.has(o[p]))if(d.has(o[h])){let v=c.get(i[f]),E=v!==void 0?s[v]:null;if(E===null){let _=$e(r,s[p]);ne(_,a[f]),l[f]=_}else l[f]=ne(E,a[f]),$e(r,s[p],E),s[v]=null;f++}else gt(s[h]),h--;else gt(s[p]),p++;for(;f<=m;){let v=$e(r,l[m+1]);ne(v,a[f]),l[f++]=v}for(;p<=h;){let v=s[p++];v!==null&&gt(v)}return this.ut=i,ft(r,l),j}});var Fn=["name","rated_power","group","relay_entity","relay_inverted","temperature_entity"];var tr=["switch","input_boolean","light","binary_sensor"];function pe(r,t=!1){return[{text:r,disagrees:t}]}function Vn({learned:r},t){if(!r)return[];if(r.doubts.includes("no_panel"))return pe(t.say("learned_no_panel"),!0);if(!r.sure)return pe(t.say("learned_nothing"));if(r.watts===null)return pe(t.say("learned_size",{percent:t.amount(100*r.size,"%")}));let e=r.doubts.includes("rating"),n=t.amount(r.watts,"W");return pe(t.say(e?"learned_other_watts":"learned_watts",{watts:n}),e)}function qn({learned:r},t,e){if(r?.doubts.includes("alone"))return pe(e.say("learned_alone"),!0);if(!r?.sure)return[];let n=r.doubts.includes("faces");if(r.lean<5&&!n)return pe(e.say("learned_level"));let s=e.say(t?"boat_sides":"compass").split(",")[Math.round(r.towards/90)%4],a=e.say("learned_lean",{degrees:e.number(r.lean),side:s??""});return pe(n?`${a} ${e.say("learned_other_face")}`:a,n)}function Ft(r,t){let e=([s,a])=>{let[i=""]=s.split("."),o=r.entities[s]?.platform==="pv_pfd";if(t==="relay_entity")return tr.includes(i)&&!a?.attributes.read_only&&(!o||i==="switch");let l=o&&r.entities[s]?.translation_key==="temperature";return["\xB0C","\xB0F","K"].includes(String(a?.attributes.unit_of_measurement))&&!l},n=s=>Number(s.startsWith("binary_sensor."));return Object.entries(r.states).filter(e).map(([s,a])=>[s,a?.attributes.friendly_name??s]).sort((s,a)=>n(s[0])-n(a[0])||s[1].localeCompare(a[1],void 0,{numeric:!0}))}var Kn=y`
  :host {
    container-type: inline-size;
  }
  table {
    margin-top: 8px;
    table-layout: fixed;
  }
  th,
  td {
    padding: 6px 4px;
    vertical-align: top;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  th.relay_inverted {
    width: 9em;
  }
  td p {
    margin: 4px 0 0;
    font-size: 0.9em;
  }
  input,
  select {
    scroll-margin: 70px 0 140px;
  }
  [type="checkbox"] {
    width: 24px;
    margin: 0;
  }
  .changed :is(input, select) {
    border: 2px solid var(--primary-color);
  }
  td [aria-invalid="true"]:is(input, select) {
    border: 2px solid var(--bad);
  }
  .label {
    display: none;
    color: var(--muted);
  }
  .end {
    position: sticky;
    bottom: 0;
    display: flow-root;
    margin-bottom: -8px;
    padding-bottom: 8px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  .end select {
    width: auto;
    margin-inline-start: auto;
  }
  @container (width < 760px) {
    thead {
      display: none;
    }
    tbody tr {
      display: grid;
      grid-template-columns: repeat(2, minmax(0, 1fr));
      padding: 10px 0;
    }
    .label {
      display: block;
    }
    td:not(.rated_power, .group) {
      grid-column: span 2;
    }
    td.name input {
      font-weight: 600;
    }
    td.relay_inverted label {
      display: flex;
      flex-direction: row-reverse;
      align-items: center;
      justify-content: flex-end;
      gap: 10px;
    }
  }
`;var Ie=25,nr=["crossed","inverted","no_effect"],yt=new Map,he=class extends O{constructor(){super(...arguments);this.first=0;this.bad=[];this.errand=new C(this);this.table=new D(this,()=>({type:"pv_pfd/table",device_id:this.array}),({running:e})=>e)}dependencies(e){return[M(e),z(e,this.array,"switch_test")]}get edits(){return yt.get(this.array)??{}}edit(e,n,s){let a=Object.entries({...this.edits[e.id],[n]:s}).filter(([i,o])=>`${o??""}`!=`${e[i]??""}`);yt.set(this.array,{...this.edits,[e.id]:a.length?Object.fromEntries(a):void 0}),this.bad=this.bad.filter(i=>i.panel!==e.id||i.column!==n),this.bad.length||this.errand.forget()}discard(){yt.delete(this.array),this.bad=[],this.errand.forget()}async save(e){let{words:n,edits:s}=this,a={type:"pv_pfd/save_table",device_id:this.array,edits:s};this.bad=(await Ht(e,a)).bad,await this.table.load();let i=this.table.value?.rows??[],[o]=this.bad;if(!o){this.edits===s&&this.discard();return}let l=i.findIndex(({id:h})=>h===o.panel);l>=0&&(this.first=l-l%Ie);let d=this.bad.filter(({fault:h})=>h==="panel_gone").map(({panel:h})=>[h,void 0]);yt.set(this.array,{...this.edits,...Object.fromEntries(d)});let c=this.bad.map(({panel:h,column:f})=>`${i.find(({id:m})=>m===h)?.name??"?"} (${this.heading(f)})`),p=n.sayFor("bad",o.fault);throw new Error(`${n.say("not_saved",{cells:n.names(c)})} ${c.length>1?"":p}`)}heading(e){return this.words.say(e==="group"&&this.table.value?.in_strings?"wiring":`column_${e}`)}render(){let{hass:e,words:n}=this,{value:s,failed:a}=this.table;if(!e||!s)return u`<div class="card">${n.say(a?"load_failed":"loading")}</div>`;let i=Fn.filter(d=>!s.in_strings||d!=="rated_power"),o={relay_entity:Ft(e,"relay_entity"),temperature_entity:Ft(e,"temperature_entity")};return u`<form class="card" @submit=${d=>{d.preventDefault(),this.errand.run(c=>this.save(c),n.say("saved"))}}>
      <p class="verdict">${n.say(this.isAdmin?"table_help":"needs_admin")}</p>
      <table>
        <thead>
          <tr>
            ${i.map(d=>u`<th scope="col" class=${d}>${this.heading(d)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${_t(s.rows.slice(this.first,this.first+Ie),({id:d})=>d,d=>u`<tr>
                ${i.map(c=>this.renderCell(e,s,d,c,o))}
              </tr>`)}
        </tbody>
      </table>
      <div class="end">${this.errand.render()} ${this.renderButtons(s.rows.length)}</div>
    </form>`}renderButtons(e){let{words:n,first:s}=this,a=Object.values(this.edits).some(Boolean),i=Array.from({length:Math.ceil(e/Ie)},(d,c)=>c*Ie),o=({target:d})=>this.first=Number(d.value),l=d=>`${d+1}\u2013${Math.min(d+Ie,e)} / ${e}`;return u`<div class="buttons">
      ${this.isAdmin?u`<button class="plain main" aria-busy=${this.errand.busy}>${n.say("save")}</button>`:""}
      ${a?u`<button class="plain" type="button" @click=${this.discard}>${n.say("discard")}</button>`:""}
      ${i.length>1?u`<select aria-label=${n.say("rows")} @change=${o}>
              ${i.map(d=>u`<option value=${d} .selected=${d===s}>${l(d)}</option>`)}
            </select>`:""}
    </div>`}remarks(e,n,s,a){let{words:i}=this;return a==="rated_power"?Vn(s,i):a==="group"?qn(s,n.from_bow,i):a!=="relay_entity"?[]:Wt(e,this.array).filter(({device_id:o,result:l})=>o===s.device_id&&nr.includes(l)).map(o=>({text:Bt(o,i),disagrees:!0}))}renderCell(e,n,s,a,i){let{words:o}=this;if(n.in_strings&&a==="group"){let p=n.rows.filter(({group:h})=>h===s.group).indexOf(s)+1;return u`<td class="group">
        ${o.say("wired_at",{name:`${s.group}`,place:`${p}`})}
      </td>`}let l=this.bad.find(p=>p.panel===s.id&&p.column===a)?.fault,d=l?[{text:o.sayFor("bad",l),disagrees:!0}]:this.remarks(e,n,s,a),c=this.edits[s.id]?.[a]!==void 0;return u`<td class="${a} ${c?"changed":""}">
      <label>
        <span class="label" aria-hidden="true">${this.heading(a)}</span>
        ${this.renderField(e,s,a,i[a],!!l)}
      </label>
      <div id="${s.id}-${a}">
        ${d.map(({text:p,disagrees:h})=>u`<p class=${h?"failed":"note"}>${p}</p>`)}
      </div>
    </td>`}renderField(e,n,s,a,i){let o=this.edits[n.id]?.[s]??n[s]??"",l=`${n.name}: ${this.heading(s)}`,d=s==="relay_inverted",c=({target:m})=>this.edit(n,s,m[d?"checked":"value"]);if(!a)return u`<input
        type=${d?"checkbox":"text"}
        inputmode=${s==="rated_power"?"decimal":$}
        aria-label=${l}
        aria-describedby="${n.id}-${s}"
        aria-invalid=${i}
        ?disabled=${!this.isAdmin}
        .checked=${o===!0}
        .value=${`${o}`}
        @input=${c}
      />`;let p=M(e).find(({id:m})=>m===n.device_id),h=s==="relay_entity"&&p?.entities.charger?"own_charger":"none",f=o&&!a.some(([m])=>m===o)?[[`${o}`,`${o}`]]:[];return u`<select
      aria-label=${l}
      aria-describedby="${n.id}-${s}"
      aria-invalid=${i}
      ?disabled=${!this.isAdmin}
      @change=${c}
    >
      ${[["",this.words.say(h)],...f,...a].map(([m,v])=>u`<option value=${m} .selected=${m===o}>${v}</option>`)}
    </select>`}};he.styles=[q,Kn],g([b()],he.prototype,"first",2),g([b()],he.prototype,"bad",2);var Gn=4,sr=["checking","learning","limited","low_light","unjudged","ok"],xe=class extends O{constructor(){super(...arguments);this.listed=Gn;this.answered=new Set;this.notices=new D(this,()=>this.isAdmin?{type:"repairs/list_issues"}:void 0)}dependencies(e){return A(e,this.array).flatMap(n=>_e(e,n))}render(){let{hass:e,words:n}=this;if(!e)return"";let s=({status:c})=>[...Ct,"ok"].indexOf(c),a=A(e,this.array).map(c=>Y(e,c)).sort((c,p)=>s(c)-s(p));if(a.every(({status:c})=>c==="no_data"))return u`<div class="card">${this.line("no_data",n.say("all_no_data"))}</div>`;let i=a.filter(({id:c,status:p})=>!sr.includes(p)||this.answered.has(c)),o=new Map;for(let c of a.filter(p=>!i.includes(p))){let p=`${c.status} ${String(c.facts.reason)}`;o.set(p,[...o.get(p)??[],c])}let l=tt(e,this.array),d=this.notices.value?.issues.filter(c=>c.domain==="pv_pfd"&&c.issue_id.startsWith(l)&&!c.ignored);return u`<div class="card">
      <ul>
        ${_t(i.slice(0,this.listed),({id:c})=>c,c=>u`<li>
              ${this.line(c.status,ze(c,n))}
              <pv-pfd-answers
                .hass=${e}
                .panel=${c}
                @click=${()=>this.answered.add(c.id)}
              ></pv-pfd-answers>
            </li>`)}
        ${i.length>this.listed?this.renderMore(i.length-this.listed):""}
        ${[...o.values()].map(c=>this.renderAlike(c,a.length))}
        ${d?.length?u`<li>
                <a href="/config/repairs">${n.say("notices",{count:n.number(d.length)})}</a>
              </li>`:""}
      </ul>
    </div>`}line(e,n){return u`<p class="verdict">${B(e)}<span>${n}</span></p>`}renderMore(e){return u`<li>
      <button class="plain" @click=${()=>this.listed*=Gn}>
        ${this.words.say("show_more",{count:this.words.number(e)})}
      </button>
    </li>`}renderAlike([e,...n],s){let{words:a}=this;if(!e)return"";let{status:i}=e,o=n.length+1===s,l=a.names(n.map(({name:c})=>c)),d=`${ze(e,a)} ${l&&a.say("likewise",{names:l})}`;return i==="ok"&&l&&(d=a.say("others_ok",{count:a.number(n.length+1)})),o&&i==="learning"&&(d=`${a.say("all_learning")} ${Dt(e,a)}`),o&&(i==="ok"||i==="limited"||i==="low_light")&&(d=a.say(`all_${i}`)),u`<li>${this.line(i,d)}</li>`}};xe.styles=[q,y`
      li + li {
        margin-top: 12px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `],g([b()],xe.prototype,"listed",2);Ut({"pv-pfd-trouble":xe,"pv-pfd-protection":Ne,"pv-pfd-switch-test":je,"pv-pfd-costs":ve,"pv-pfd-table":he,"pv-pfd-page":ee});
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
lit-html/directives/repeat.js:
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
lit-html/directives/keyed.js:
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

lit-html/directive-helpers.js:
  (**
   * @license
   * Copyright 2020 Google LLC
   * SPDX-License-Identifier: BSD-3-Clause
   *)
*/
