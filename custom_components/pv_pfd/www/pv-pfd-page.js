var fr=Object.defineProperty;var _r=Object.getOwnPropertyDescriptor;var f=(s,t,e,n)=>{for(var r=n>1?void 0:n?_r(t,e):t,a=s.length-1,i;a>=0;a--)(i=s[a])&&(r=(n?i(t,e,r):i(r))||r);return n&&r&&fr(t,e,r),r};var et=globalThis,tt=et.ShadowRoot&&(et.ShadyCSS===void 0||et.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Ct=Symbol(),ln=new WeakMap,Oe=class{constructor(t,e,n){if(this._$cssResult$=!0,n!==Ct)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=t,this.t=e}get styleSheet(){let t=this.o,e=this.t;if(tt&&t===void 0){let n=e!==void 0&&e.length===1;n&&(t=ln.get(e)),t===void 0&&((this.o=t=new CSSStyleSheet).replaceSync(this.cssText),n&&ln.set(e,t))}return t}toString(){return this.cssText}},dn=s=>new Oe(typeof s=="string"?s:s+"",void 0,Ct),_=(s,...t)=>{let e=s.length===1?s[0]:t.reduce((n,r,a)=>n+(i=>{if(i._$cssResult$===!0)return i.cssText;if(typeof i=="number")return i;throw Error("Value passed to 'css' function must be a 'css' function result: "+i+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+s[a+1],s[0]);return new Oe(e,s,Ct)},cn=(s,t)=>{if(tt)s.adoptedStyleSheets=t.map(e=>e instanceof CSSStyleSheet?e:e.styleSheet);else for(let e of t){let n=document.createElement("style"),r=et.litNonce;r!==void 0&&n.setAttribute("nonce",r),n.textContent=e.cssText,s.appendChild(n)}},Ot=tt?s=>s:s=>s instanceof CSSStyleSheet?(t=>{let e="";for(let n of t.cssRules)e+=n.cssText;return dn(e)})(s):s;var{is:yr,defineProperty:br,getOwnPropertyDescriptor:wr,getOwnPropertyNames:vr,getOwnPropertySymbols:$r,getPrototypeOf:Sr}=Object,nt=globalThis,un=nt.trustedTypes,xr=un?un.emptyScript:"",kr=nt.reactiveElementPolyfillSupport,ze=(s,t)=>s,De={toAttribute(s,t){switch(t){case Boolean:s=s?xr:null;break;case Object:case Array:s=s==null?s:JSON.stringify(s)}return s},fromAttribute(s,t){let e=s;switch(t){case Boolean:e=s!==null;break;case Number:e=s===null?null:Number(s);break;case Object:case Array:try{e=JSON.parse(s)}catch{e=null}}return e}},rt=(s,t)=>!yr(s,t),hn={attribute:!0,type:String,converter:De,reflect:!1,useDefault:!1,hasChanged:rt};Symbol.metadata??=Symbol("metadata"),nt.litPropertyMetadata??=new WeakMap;var K=class extends HTMLElement{static addInitializer(t){this._$Ei(),(this.l??=[]).push(t)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(t,e=hn){if(e.state&&(e.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(t)&&((e=Object.create(e)).wrapped=!0),this.elementProperties.set(t,e),!e.noAccessor){let n=Symbol(),r=this.getPropertyDescriptor(t,n,e);r!==void 0&&br(this.prototype,t,r)}}static getPropertyDescriptor(t,e,n){let{get:r,set:a}=wr(this.prototype,t)??{get(){return this[e]},set(i){this[e]=i}};return{get:r,set(i){let o=r?.call(this);a?.call(this,i),this.requestUpdate(t,o,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(t){return this.elementProperties.get(t)??hn}static _$Ei(){if(this.hasOwnProperty(ze("elementProperties")))return;let t=Sr(this);t.finalize(),t.l!==void 0&&(this.l=[...t.l]),this.elementProperties=new Map(t.elementProperties)}static finalize(){if(this.hasOwnProperty(ze("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(ze("properties"))){let e=this.properties,n=[...vr(e),...$r(e)];for(let r of n)this.createProperty(r,e[r])}let t=this[Symbol.metadata];if(t!==null){let e=litPropertyMetadata.get(t);if(e!==void 0)for(let[n,r]of e)this.elementProperties.set(n,r)}this._$Eh=new Map;for(let[e,n]of this.elementProperties){let r=this._$Eu(e,n);r!==void 0&&this._$Eh.set(r,e)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(t){let e=[];if(Array.isArray(t)){let n=new Set(t.flat(1/0).reverse());for(let r of n)e.unshift(Ot(r))}else t!==void 0&&e.push(Ot(t));return e}static _$Eu(t,e){let n=e.attribute;return n===!1?void 0:typeof n=="string"?n:typeof t=="string"?t.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(t=>this.enableUpdating=t),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(t=>t(this))}addController(t){(this._$EO??=new Set).add(t),this.renderRoot!==void 0&&this.isConnected&&t.hostConnected?.()}removeController(t){this._$EO?.delete(t)}_$E_(){let t=new Map,e=this.constructor.elementProperties;for(let n of e.keys())this.hasOwnProperty(n)&&(t.set(n,this[n]),delete this[n]);t.size>0&&(this._$Ep=t)}createRenderRoot(){let t=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return cn(t,this.constructor.elementStyles),t}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(t=>t.hostConnected?.())}enableUpdating(t){}disconnectedCallback(){this._$EO?.forEach(t=>t.hostDisconnected?.())}attributeChangedCallback(t,e,n){this._$AK(t,n)}_$ET(t,e){let n=this.constructor.elementProperties.get(t),r=this.constructor._$Eu(t,n);if(r!==void 0&&n.reflect===!0){let a=(n.converter?.toAttribute!==void 0?n.converter:De).toAttribute(e,n.type);this._$Em=t,a==null?this.removeAttribute(r):this.setAttribute(r,a),this._$Em=null}}_$AK(t,e){let n=this.constructor,r=n._$Eh.get(t);if(r!==void 0&&this._$Em!==r){let a=n.getPropertyOptions(r),i=typeof a.converter=="function"?{fromAttribute:a.converter}:a.converter?.fromAttribute!==void 0?a.converter:De;this._$Em=r;let o=i.fromAttribute(e,a.type);this[r]=o??this._$Ej?.get(r)??o,this._$Em=null}}requestUpdate(t,e,n,r=!1,a){if(t!==void 0){let i=this.constructor;if(r===!1&&(a=this[t]),n??=i.getPropertyOptions(t),!((n.hasChanged??rt)(a,e)||n.useDefault&&n.reflect&&a===this._$Ej?.get(t)&&!this.hasAttribute(i._$Eu(t,n))))return;this.C(t,e,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(t,e,{useDefault:n,reflect:r,wrapped:a},i){n&&!(this._$Ej??=new Map).has(t)&&(this._$Ej.set(t,i??e??this[t]),a!==!0||i!==void 0)||(this._$AL.has(t)||(this.hasUpdated||n||(e=void 0),this._$AL.set(t,e)),r===!0&&this._$Em!==t&&(this._$Eq??=new Set).add(t))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(e){Promise.reject(e)}let t=this.scheduleUpdate();return t!=null&&await t,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,a]of this._$Ep)this[r]=a;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[r,a]of n){let{wrapped:i}=a,o=this[r];i!==!0||this._$AL.has(r)||o===void 0||this.C(r,void 0,a,o)}}let t=!1,e=this._$AL;try{t=this.shouldUpdate(e),t?(this.willUpdate(e),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(e)):this._$EM()}catch(n){throw t=!1,this._$EM(),n}t&&this._$AE(e)}willUpdate(t){}_$AE(t){this._$EO?.forEach(e=>e.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(t)),this.updated(t)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(t){return!0}update(t){this._$Eq&&=this._$Eq.forEach(e=>this._$ET(e,this[e])),this._$EM()}updated(t){}firstUpdated(t){}};K.elementStyles=[],K.shadowRootOptions={mode:"open"},K[ze("elementProperties")]=new Map,K[ze("finalized")]=new Map,kr?.({ReactiveElement:K}),(nt.reactiveElementVersions??=[]).push("2.1.2");var Dt=globalThis,pn=s=>s,st=Dt.trustedTypes,mn=st?st.createPolicy("lit-html",{createHTML:s=>s}):void 0,Lt="$lit$",Y=`lit$${Math.random().toFixed(9).slice(2)}$`,Nt="?"+Y,Ar=`<${Nt}>`,ie=document,Ne=()=>ie.createComment(""),je=s=>s===null||typeof s!="object"&&typeof s!="function",jt=Array.isArray,wn=s=>jt(s)||typeof s?.[Symbol.iterator]=="function",zt=`[ 	
\f\r]`,Le=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,gn=/-->/g,fn=/>/g,se=RegExp(`>|${zt}(?:([^\\s"'>=/]+)(${zt}*=${zt}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),_n=/'/g,yn=/"/g,vn=/^(?:script|style|textarea|title)$/i,It=s=>(t,...e)=>({_$litType$:s,strings:t,values:e}),c=It(1),O=It(2),Ns=It(3),L=Symbol.for("lit-noChange"),$=Symbol.for("lit-nothing"),bn=new WeakMap,ae=ie.createTreeWalker(ie,129);function $n(s,t){if(!jt(s)||!s.hasOwnProperty("raw"))throw Error("invalid template strings array");return mn!==void 0?mn.createHTML(t):t}var Sn=(s,t)=>{let e=s.length-1,n=[],r,a=t===2?"<svg>":t===3?"<math>":"",i=Le;for(let o=0;o<e;o++){let d=s[o],l,u,h=-1,p=0;for(;p<d.length&&(i.lastIndex=p,u=i.exec(d),u!==null);)p=i.lastIndex,i===Le?u[1]==="!--"?i=gn:u[1]!==void 0?i=fn:u[2]!==void 0?(vn.test(u[2])&&(r=RegExp("</"+u[2],"g")),i=se):u[3]!==void 0&&(i=se):i===se?u[0]===">"?(i=r??Le,h=-1):u[1]===void 0?h=-2:(h=i.lastIndex-u[2].length,l=u[1],i=u[3]===void 0?se:u[3]==='"'?yn:_n):i===yn||i===_n?i=se:i===gn||i===fn?i=Le:(i=se,r=void 0);let m=i===se&&s[o+1].startsWith("/>")?" ":"";a+=i===Le?d+Ar:h>=0?(n.push(l),d.slice(0,h)+Lt+d.slice(h)+Y+m):d+Y+(h===-2?o:m)}return[$n(s,a+(s[e]||"<?>")+(t===2?"</svg>":t===3?"</math>":"")),n]},Ie=class s{constructor({strings:t,_$litType$:e},n){let r;this.parts=[];let a=0,i=0,o=t.length-1,d=this.parts,[l,u]=Sn(t,e);if(this.el=s.createElement(l,n),ae.currentNode=this.el.content,e===2||e===3){let h=this.el.content.firstChild;h.replaceWith(...h.childNodes)}for(;(r=ae.nextNode())!==null&&d.length<o;){if(r.nodeType===1){if(r.hasAttributes())for(let h of r.getAttributeNames())if(h.endsWith(Lt)){let p=u[i++],m=r.getAttribute(h).split(Y),g=/([.?@])?(.*)/.exec(p);d.push({type:1,index:a,name:g[2],strings:m,ctor:g[1]==="."?it:g[1]==="?"?ot:g[1]==="@"?lt:le}),r.removeAttribute(h)}else h.startsWith(Y)&&(d.push({type:6,index:a}),r.removeAttribute(h));if(vn.test(r.tagName)){let h=r.textContent.split(Y),p=h.length-1;if(p>0){r.textContent=st?st.emptyScript:"";for(let m=0;m<p;m++)r.append(h[m],Ne()),ae.nextNode(),d.push({type:2,index:++a});r.append(h[p],Ne())}}}else if(r.nodeType===8)if(r.data===Nt)d.push({type:2,index:a});else{let h=-1;for(;(h=r.data.indexOf(Y,h+1))!==-1;)d.push({type:7,index:a}),h+=Y.length-1}a++}}static createElement(t,e){let n=ie.createElement("template");return n.innerHTML=t,n}};function oe(s,t,e=s,n){if(t===L)return t;let r=n!==void 0?e._$Co?.[n]:e._$Cl,a=je(t)?void 0:t._$litDirective$;return r?.constructor!==a&&(r?._$AO?.(!1),a===void 0?r=void 0:(r=new a(s),r._$AT(s,e,n)),n!==void 0?(e._$Co??=[])[n]=r:e._$Cl=r),r!==void 0&&(t=oe(s,r._$AS(s,t.values),r,n)),t}var at=class{constructor(t,e){this._$AV=[],this._$AN=void 0,this._$AD=t,this._$AM=e}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(t){let{el:{content:e},parts:n}=this._$AD,r=(t?.creationScope??ie).importNode(e,!0);ae.currentNode=r;let a=ae.nextNode(),i=0,o=0,d=n[0];for(;d!==void 0;){if(i===d.index){let l;d.type===2?l=new ge(a,a.nextSibling,this,t):d.type===1?l=new d.ctor(a,d.name,d.strings,this,t):d.type===6&&(l=new dt(a,this,t)),this._$AV.push(l),d=n[++o]}i!==d?.index&&(a=ae.nextNode(),i++)}return ae.currentNode=ie,r}p(t){let e=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(t,n,e),e+=n.strings.length-2):n._$AI(t[e])),e++}},ge=class s{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(t,e,n,r){this.type=2,this._$AH=$,this._$AN=void 0,this._$AA=t,this._$AB=e,this._$AM=n,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let t=this._$AA.parentNode,e=this._$AM;return e!==void 0&&t?.nodeType===11&&(t=e.parentNode),t}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(t,e=this){t=oe(this,t,e),je(t)?t===$||t==null||t===""?(this._$AH!==$&&this._$AR(),this._$AH=$):t!==this._$AH&&t!==L&&this._(t):t._$litType$!==void 0?this.$(t):t.nodeType!==void 0?this.T(t):wn(t)?this.k(t):this._(t)}O(t){return this._$AA.parentNode.insertBefore(t,this._$AB)}T(t){this._$AH!==t&&(this._$AR(),this._$AH=this.O(t))}_(t){this._$AH!==$&&je(this._$AH)?this._$AA.nextSibling.data=t:this.T(ie.createTextNode(t)),this._$AH=t}$(t){let{values:e,_$litType$:n}=t,r=typeof n=="number"?this._$AC(t):(n.el===void 0&&(n.el=Ie.createElement($n(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===r)this._$AH.p(e);else{let a=new at(r,this),i=a.u(this.options);a.p(e),this.T(i),this._$AH=a}}_$AC(t){let e=bn.get(t.strings);return e===void 0&&bn.set(t.strings,e=new Ie(t)),e}k(t){jt(this._$AH)||(this._$AH=[],this._$AR());let e=this._$AH,n,r=0;for(let a of t)r===e.length?e.push(n=new s(this.O(Ne()),this.O(Ne()),this,this.options)):n=e[r],n._$AI(a),r++;r<e.length&&(this._$AR(n&&n._$AB.nextSibling,r),e.length=r)}_$AR(t=this._$AA.nextSibling,e){for(this._$AP?.(!1,!0,e);t!==this._$AB;){let n=pn(t).nextSibling;pn(t).remove(),t=n}}setConnected(t){this._$AM===void 0&&(this._$Cv=t,this._$AP?.(t))}},le=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(t,e,n,r,a){this.type=1,this._$AH=$,this._$AN=void 0,this.element=t,this.name=e,this._$AM=r,this.options=a,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=$}_$AI(t,e=this,n,r){let a=this.strings,i=!1;if(a===void 0)t=oe(this,t,e,0),i=!je(t)||t!==this._$AH&&t!==L,i&&(this._$AH=t);else{let o=t,d,l;for(t=a[0],d=0;d<a.length-1;d++)l=oe(this,o[n+d],e,d),l===L&&(l=this._$AH[d]),i||=!je(l)||l!==this._$AH[d],l===$?t=$:t!==$&&(t+=(l??"")+a[d+1]),this._$AH[d]=l}i&&!r&&this.j(t)}j(t){t===$?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,t??"")}},it=class extends le{constructor(){super(...arguments),this.type=3}j(t){this.element[this.name]=t===$?void 0:t}},ot=class extends le{constructor(){super(...arguments),this.type=4}j(t){this.element.toggleAttribute(this.name,!!t&&t!==$)}},lt=class extends le{constructor(t,e,n,r,a){super(t,e,n,r,a),this.type=5}_$AI(t,e=this){if((t=oe(this,t,e,0)??$)===L)return;let n=this._$AH,r=t===$&&n!==$||t.capture!==n.capture||t.once!==n.once||t.passive!==n.passive,a=t!==$&&(n===$||r);r&&this.element.removeEventListener(this.name,this,n),a&&this.element.addEventListener(this.name,this,t),this._$AH=t}handleEvent(t){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,t):this._$AH.handleEvent(t)}},dt=class{constructor(t,e,n){this.element=t,this.type=6,this._$AN=void 0,this._$AM=e,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(t){oe(this,t)}},xn={M:Lt,P:Y,A:Nt,C:1,L:Sn,R:at,D:wn,V:oe,I:ge,H:le,N:ot,U:lt,B:it,F:dt},Er=Dt.litHtmlPolyfillSupport;Er?.(Ie,ge),(Dt.litHtmlVersions??=[]).push("3.3.3");var kn=(s,t,e)=>{let n=e?.renderBefore??t,r=n._$litPart$;if(r===void 0){let a=e?.renderBefore??null;n._$litPart$=r=new ge(t.insertBefore(Ne(),a),a,void 0,e??{})}return r._$AI(s),r};var Wt=globalThis,k=class extends K{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let t=super.createRenderRoot();return this.renderOptions.renderBefore??=t.firstChild,t}update(t){let e=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(t),this._$Do=kn(e,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return L}};k._$litElement$=!0,k.finalized=!0,Wt.litElementHydrateSupport?.({LitElement:k});var Tr=Wt.litElementPolyfillSupport;Tr?.({LitElement:k});(Wt.litElementVersions??=[]).push("4.2.2");var Mr={attribute:!0,type:String,converter:De,reflect:!1,hasChanged:rt},Rr=(s=Mr,t,e)=>{let{kind:n,metadata:r}=e,a=globalThis.litPropertyMetadata.get(r);if(a===void 0&&globalThis.litPropertyMetadata.set(r,a=new Map),n==="setter"&&((s=Object.create(s)).wrapped=!0),a.set(e.name,s),n==="accessor"){let{name:i}=e;return{set(o){let d=t.get.call(this);t.set.call(this,o),this.requestUpdate(i,d,s,!0,o)},init(o){return o!==void 0&&this.C(i,void 0,s,o),o}}}if(n==="setter"){let{name:i}=e;return function(o){let d=this[i];t.call(this,o),this.requestUpdate(i,d,s,!0,o)}}throw Error("Unsupported decorator location: "+n)};function v(s){return(t,e)=>typeof e=="object"?Rr(s,t,e):((n,r,a)=>{let i=r.hasOwnProperty(a);return r.constructor.createProperty(a,n),i?Object.getOwnPropertyDescriptor(r,a):void 0})(s,t,e)}function b(s){return v({...s,state:!0,attribute:!1})}var fe={ATTRIBUTE:1,CHILD:2,PROPERTY:3,BOOLEAN_ATTRIBUTE:4,EVENT:5,ELEMENT:6},ne=s=>(...t)=>({_$litDirective$:s,values:t}),B=class{constructor(t){}get _$AU(){return this._$AM._$AU}_$AT(t,e,n){this._$Ct=t,this._$AM=e,this._$Ci=n}_$AS(t,e){return this.update(t,e)}update(t,e){return this.render(...e)}};var An="important",Pr=" !"+An,F=ne(class extends B{constructor(s){if(super(s),s.type!==fe.ATTRIBUTE||s.name!=="style"||s.strings?.length>2)throw Error("The `styleMap` directive must be used in the `style` attribute and must be the only part in the attribute.")}render(s){return Object.keys(s).reduce((t,e)=>{let n=s[e];return n==null?t:t+`${e=e.includes("-")?e:e.replace(/(?:^(webkit|moz|ms|o)|)(?=[A-Z])/g,"-$&").toLowerCase()}:${n};`},"")}update(s,[t]){let{style:e}=s.element;if(this.ft===void 0)return this.ft=new Set(Object.keys(t)),this.render(t);for(let n of this.ft)t[n]==null&&(this.ft.delete(n),n.includes("-")?e.removeProperty(n):e[n]=null);for(let n in t){let r=t[n];if(r!=null){this.ft.add(n);let a=typeof r=="string"&&r.endsWith(Pr);n.includes("-")||a?e.setProperty(n,a?r.slice(0,-11):r,a?An:""):e[n]=r}}return L}});var En={ok:"OK",learning:"Lernt noch",checking:"Pr\xFCfung",shaded:"Schatten",bypassed:"Bypass",no_output:"Ausfall",weak:"Schwach",overheating:"Zu hei\xDF",cut_off:"Getrennt",limited:"Begrenzt",low_light:"Wenig Licht",no_data:"Keine Daten",all_ok:"Alle Module sind in Ordnung.",all_no_data:"Kein Modul liefert Daten. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",all_limited:"Die Module werden gerade gedrosselt, daher wird keines bewertet. Es ist nichts zu tun.",all_low_light:"F\xFCr einen Vergleich der Module ist es zu dunkel.",panel_count:"{count} Module",keeps_up:"{name} h\xE4lt mit seinen Nachbarn mit.",watching:"{name} liefert gerade {percent} weniger als seine Nachbarn. Ein Alarm folgt nur, wenn das anh\xE4lt.",below_since:"{name} liefert seit {time} um {percent} weniger als {peers}.",alert_on:"Auf {name} wurde Schatten erkannt.",next_test:"Es ist getrennt und wird um {time} erneut gepr\xFCft.",diode:"Schatten hat einen Teil davon au\xDFer Betrieb gesetzt: Eine Bypassdiode leitet.",risk_low:"Das Hotspot-Risiko ist gering.",risk_high:"Das Hotspot-Risiko ist hoch.",why_resting:"Es ist bis zum n\xE4chsten Test getrennt.",why_overheating:"{name} ist um {time} \xFCberhitzt. Sieh es dir an, bevor du es zur\xFCcksetzt.",why_weak:"{name} liefert bei jedem Wetter weniger als seine Nachbarn. Reinige es und pr\xFCfe die Nennleistung.",why_no_output:"{name} liefert nichts, w\xE4hrend seine Nachbarn arbeiten. Pr\xFCfe Sicherung und Stecker.",why_no_data:"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe Laderegler oder Sensor und deren Kabel.",why_frozen:"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Laderegler oder Sensor.",why_awaiting:"Die Pause von {name} ist vorbei, es wartet auf das Zuschalten. Geschieht das nicht in wenigen Minuten, schalte es ein.",why_switched_off:"{name} wurde abgeschaltet und bleibt aus, bis du es einschaltest.",why_settling:"{name} wurde gerade zugeschaltet. Es wird wieder bewertet, sobald der Laderegler den Arbeitspunkt gefunden hat.",why_limited:"{name} wird nicht bewertet, solange Laderegler oder Wechselrichter die Leistung drosseln. Es ist nichts zu tun.",why_limit_inferred:"{name} wird nicht bewertet, solange Laderegler oder Wechselrichter die Leistung zu drosseln scheinen. Es ist nichts zu tun.",why_charger_off:"{name} liefert nichts: Der Laderegler ist aus oder erkennt kein Modul. Pr\xFCfe Laderegler, Sicherung und Stecker.",why_low_light:"{name} wird erst bei mehr Licht bewertet.",why_no_reference:"{name} wird nicht bewertet: Es gibt kein Modul zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.",why_sun_unknown:"{name} wird nicht bewertet: Standort oder Kurs ist unbekannt. Pr\xFCfe den Standort und den Kurssensor.",why_learning:"pv_pfd lernt noch, was {name} liefern sollte. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",why_not_a_panel:"{name} liefert nachts und nicht am Tag, ist also kein Solarmodul. Entferne es aus der Anlage.",why_no_judge:"{name} wird nicht bewertet: Eine Datei von pv_pfd fehlt oder ist besch\xE4digt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",actual:"Ist",expected:"Erwartet",chart:"Leistung im Zeitverlauf. Die Pfeiltasten bewegen sich hindurch.",loading:"Wird geladen\u2026",no_history:"F\xFCr diesen Zeitraum wurde noch nichts aufgezeichnet.",history_failed:"Der Verlauf lie\xDF sich nicht laden, daher beginnt das Diagramm jetzt.",period:"Zeitraum",hours_1:"1 h",hours_24:"24 h",hours_168:"7 T",connected:"Verbunden",switch_unknown:"Nicht verf\xFCgbar",switch_label:"{name} verbunden",close:"Schlie\xDFen",no_array:"Noch keine Module. F\xFCge PV Predictive Fault Diagnosis unter Einstellungen \u2192 Ger\xE4te & Dienste hinzu.",array_gone:"Diese Anlage wurde entfernt. Bearbeite die Karte, um eine andere zu w\xE4hlen.",panel_gone:"Dieses Modul wurde entfernt. Bearbeite die Karte, um ein anderes zu w\xE4hlen.",array:"Anlage",panel:"Modul",title:"Titel",colour_by:"Farbe nach",by_deviation:"Abweichung",by_power:"Leistung",by_voltage:"Spannung",layout:"Anordnung",layout_automatic:"Automatisches Raster",layout_own:"Wie die Module liegen",layout_help:"Ziehe jedes Modul an seinen Platz oder bewege es mit den Pfeiltasten. R dreht es.",layout_place:"{name}, Spalte {column}, Zeile {row}",turn:"Drehen",solar:"Solar",array_name:"PV-Anlage",array_description:"Alle Solarmodule auf einen Blick, so wie sie liegen.",panel_name:"PV-Modul",panel_description:"Ein Solarmodul im Vergleich zu seinen Nachbarn, mit Schalter.",strategy_name:"Solarmodule",strategy_description:"Alle Anlagen und Module, ohne Einrichtung.",ground_fault:"Erdschluss",short_circuit:"Kurzschluss",open_wire:"Kabelbruch",string:"Strang {name}",why_fault:"{name}: {fault} seit {time}. Strings f\xFChren lebensgef\xE4hrliche Spannung: Rufe eine Elektrofachkraft.",why_isolated:"{name} scheint repariert und bleibt aus dem String, bis du es zur\xFCckl\xE4sst.",why_open_circuit:"{name} wird erst bewertet, wenn der Wechselrichter Strom zieht.",why_string_fault:"{name} wird erst bewertet, wenn das Modul repariert ist, das seinen String lahmlegt.",sky:"Himmel",view:"\xD6ffnet mit",history:"Verlauf",sky_label:"Schattenkarte: der Himmel von oben, mit der heutigen Sonnenbahn.",sky_clear:"Frei",sky_unseen:"Nie gesehen",sky_path:"Sonne heute",compass:"N,O,S,W",boat_sides:"Bug,Stb,Heck,Bb",shade_expected:"Schatten erwartet von {start} bis {end}, Verlust etwa {percent}.",unjudged:"Unbewertet",neighbours:"seine Nachbarn",learning_progress:"Das Lernen ist zu {percent} geschafft und braucht insgesamt ein bis zwei Sonnentage.",learning_new_light:"Das jetzige Licht ist noch unbekannt. Das gibt sich von selbst.",why_kept_off:"{name} bleibt aus, bis du fortsetzt. Die Verkabelung ist dadurch nicht spannungsfrei.",why_testing:"Der Schalter von {name} wird gerade gepr\xFCft und danach zur\xFCckgestellt.",left_watching:"Nichts trennt es. Schalte den Schutz ein oder beseitige den Schatten.",left_low_risk:"Solange das gilt, bleibt es verbunden.",left_battery_low:"Es bleibt verbunden, weil die Batterie schwach oder ihr Ladestand unbekannt ist. Beseitige den Schatten, wenn du kannst.",left_learning:"Es bleibt verbunden, solange die Anlage angelernt wird. Beseitige den Schatten, wenn du kannst.",left_worn:"Es bleibt verbunden, weil sein Schalter heute zu oft geschaltet hat. Beseitige den Schatten, wenn du kannst.",left_to_other:"Seine eigene Automation entscheidet, ob es getrennt wird.",being_cut_off:"Sein Schalter soll es trennen, hat das aber noch nicht getan.",move_shadow:"Beseitige den Schatten, wenn du kannst.",paused_until:"Sein Schutz pausiert bis {time}.",excused:"Laut deiner Angabe war der letzte Alarm kein Schatten ({time}).",answers:"Antworten f\xFCr {name}",answer_retest:"Jetzt pr\xFCfen",answer_pause:"2 Stunden pausieren",answer_resume:"Fortsetzen",answer_keep_off:"Ausgeschaltet lassen",answer_not_shade:"Das war kein Schatten",answer_undo_not_shade:"\u201EKein Schatten\u201C zur\xFCcknehmen",answer_relearn:"Ich habe das Modul gereinigt, versetzt oder ersetzt",answer_reset_overheating:"\xDCberhitzung zur\xFCcksetzen",answer_return_to_string:"Zur\xFCck in den String",relearn_sure:"Ja, neu anlernen",relearn_warning:"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Moduls werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.",done_retest:"Die Pr\xFCfung hat begonnen.",done_pause:"Pausiert. Der Schutz kehrt von selbst zur\xFCck.",done_resume:"Fortgesetzt.",done_keep_off:"Sein Schalter hat den Befehl zum \xD6ffnen erhalten.",done_not_shade:"Notiert. Ein solcher Verlust gilt zwei Wochen lang nicht als Schatten.",done_undo_not_shade:"Zur\xFCckgenommen. Ein solcher Verlust l\xF6st wieder Alarm aus.",done_relearn:"Das Modul wird neu angelernt.",done_reset_overheating:"Zur\xFCckgesetzt.",done_return_to_string:"Es darf zur\xFCck in den String.",not_done:"Das hat nicht geklappt. Pr\xFCfe die Verbindung zu Home Assistant und versuche es erneut.",more:"Mehr\u2026",fewer:"Weniger",more_names:"{count} weitere",load_failed:"Das l\xE4sst sich nicht laden, solange die Anlage nicht l\xE4uft. Es wird erneut versucht.",calendar:"Kalender",calendar_of:"Kalender von",calendar_label:"Schatten nach Tag und Stunde. Die Pfeiltasten bewegen sich hindurch.",calendar_help:"Rot f\xFCllt den Anteil jeder Stunde, in dem das Modul verschattet oder getrennt war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.",no_calendar:"Der Kalender f\xFCllt sich, sobald das Modul bei Tageslicht beobachtet wurde.",day:"Tag",cost:"Kosten",hour_clear:"kein Schatten",hour_unwatched:"nicht bewertet",hour_shaded:"{minutes} min verschattet oder getrennt, Kosten {cost}",menu:"Men\xFC",tab_overview:"\xDCbersicht",tab_panels:"Module",ask_wrong:"Stimmt etwas nicht?",ask_protected:"Bin ich gesch\xFCtzt?",ask_now:"Was passiert gerade?",ask_cost:"Was kosten Schatten und Fehler?",skip_panels:"Module \xFCberspringen",settings:"Einstellungen",download:"Letzte Messwerte herunterladen",downloaded:"H\xE4nge die Datei an, wenn du einen Fehlalarm meldest. Sie enth\xE4lt weder Adresse noch Position oder Passwort.",notices:"Hinweise unter Reparaturen: {count}",show_more:"Mehr anzeigen (noch {count})",others_ok:"Die anderen {count} Module sind in Ordnung.",likewise:"Ebenso {names}.",protection_unknown:"Nein. Die Anlage l\xE4uft nicht. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",protection_strings:"Module in einem String werden nie wegen Schatten getrennt. Ein defektes wird nur isoliert, wenn es eine Schaltbox mit eigener Automation hat.",cuts_on_high:"Ein Modul wird getrennt, wenn Schatten ein hohes Hotspot-Risiko bringt, und kehrt von selbst zur\xFCck.",cuts_on_any:"Ein Modul wird bei jedem Schatten getrennt und kehrt von selbst zur\xFCck.",switch_on:"Schutz einschalten",switch_on_help:"Eine Automation trennt dann ein Modul, dessen Schatten einen Hotspot droht, \xFCber sein Relais oder sonst seinen Laderegler, und schaltet es wieder zu. Dies ist keine zertifizierte Sicherheitseinrichtung.",edit_automation:"Schutz anpassen",automation_name:"Solaranlage {name} sch\xFCtzen",automation_silent:"Die Automation wurde gespeichert, l\xE4uft aber nicht. Pr\xFCfe, ob configuration.yaml die Zeile \u201Eautomation: !include automations.yaml\u201C enth\xE4lt.",needs_admin:"Das kann nur ein Administrator \xE4ndern.",test_switches:"Schalter testen",stop_switch_test:"Test abbrechen",test_not_run:"Die Schalter sind ungetestet. Bei Tageslicht trennt der Test jedes Modul kurz und pr\xFCft, ob das richtige ausgeht.",test_running:"Die Schalter werden nacheinander getestet.",test_passed:"Der Schaltertest wurde bestanden ({time}).",test_failed:"Der Schaltertest hat einen Fehler gefunden ({time}).",test_incomplete:"Der Schaltertest hat nicht alle Module erfasst ({time}).",result_waiting:"Wartet.",result_testing:"Wird getestet.",result_passed:"Ging allein aus und kam zur\xFCck.",result_crossed:"Sein Schalter trennte stattdessen {others}. Tausche die Schalter unter Module.",result_shared:"Sein Schalter trennte auch {others}.",result_inverted:"Sein Schalter wirkt umgekehrt. \xC4ndere \u201EEin trennt es\u201C unter Module.",result_no_effect:"Sein Schalter hat geschaltet, aber kein Modul ging aus. Pr\xFCfe Relais und Verkabelung.",result_did_not_move:"Sein Schalter hat nicht geschaltet. Pr\xFCfe, ob er sich fernschalten l\xE4sst.",result_not_back:"Ging aus, kam aber nicht zur\xFCck. Sieh gleich nach.",result_interrupted:"Der Test wurde vorher abgebrochen.",result_skipped_no_switch:"\xDCbersprungen: kein Schalter.",result_skipped_unavailable:"\xDCbersprungen: Der Schalter ist nicht verf\xFCgbar.",result_skipped_overheated:"\xDCbersprungen: \xFCberhitzt.",result_skipped_resting:"\xDCbersprungen: wegen Schatten getrennt.",result_skipped_switched_off:"\xDCbersprungen: abgeschaltet.",result_skipped_low_output:"\xDCbersprungen: zu wenig Leistung. Versuche es bei Sonne erneut, wenn die Module ungedrosselt liefern.",table_help:"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Module werden nur innerhalb ihrer Gruppe verglichen.",column_name:"Name",column_rated_power:"Nennleistung in W",column_group:"Gruppe",column_relay_entity:"Schalter",column_relay_inverted:"Ein trennt es",column_temperature_entity:"Temperatursensor",wiring:"Verschaltung",wired_at:"String {name}, Platz {place}",own_charger:"Eigener Laderegler",none:"Keiner",rows:"Angezeigte Zeilen",save:"Speichern",discard:"\xC4nderungen verwerfen",saved:"Gespeichert.",not_saved:"Noch ist nichts gespeichert. Sieh dir {cells} an.",bad_name_empty:"Ein Modul braucht einen Namen.",bad_name_taken:"Ein anderes Modul hei\xDFt schon so.",bad_too_long:"Verwende h\xF6chstens 100 Zeichen.",bad_no_rating:"Gib die Watt vom Typenschild ein, von 1 bis 100000, ohne Tausendertrennzeichen.",bad_wiring:"Das ergibt sich aus der Verschaltung des Strings.",bad_entity_missing:"Diese Entit\xE4t gibt es nicht mehr.",bad_no_switch:"Das taugt nicht als Schalter eines Moduls.",bad_no_thermometer:"Dieser Sensor misst keine Temperatur.",bad_panel_gone:"Das Modul wurde inzwischen entfernt. Speichere erneut f\xFCr die \xFCbrigen.",learned_nothing:"Noch nicht gelernt.",learned_size:"Gelernt: {percent} des mittleren Moduls.",learned_watts:"Gelernt: etwa {watts}.",learned_other_watts:"Es verh\xE4lt sich wie {watts}. Pr\xFCfe das Typenschild und reinige es.",learned_no_panel:"Das ist kein Solarmodul: Es liefert nachts.",learned_alone:"Allein in seiner Gruppe kann es nicht bewertet werden.",learned_level:"Gelernt: liegt wie seine Gruppe.",learned_lean:"Gelernt: {degrees}\xB0 gegen seine Gruppe geneigt, nach {side}.",learned_other_face:"Laut deiner Angabe sind alle gleich ausgerichtet.",all_learning:"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Module liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.",review_reading:"Der Verlauf wird gelesen\u2026",review_empty:"Es gibt noch keinen Verlauf zum Auswerten. Er wird jede Nacht neu aus den Stundenstatistiken von Home Assistant gelesen. Bleibt es dabei, pr\xFCfe, ob der Recorder die Leistungssensoren ausschlie\xDFt.",review_failed:"Der Verlauf lie\xDF sich nicht auswerten; das Protokoll von Home Assistant nennt den Grund. Heute Nacht wird es erneut versucht.",review_no_recorder:"F\xFCr die Kosten eines Jahres wird der Recorder von Home Assistant gebraucht, und der l\xE4uft nicht.",review_in_strings:"Aus den Spannungen der Module eines Strangs lassen sich keine Kosten bestimmen.",review_price:"Preis einer kWh, in {currency}",review_save_price:"Preis festlegen",review_price_saved:"Der Preis ist gespeichert.",review_download:"Bericht herunterladen",cost_lately:"Alarme und Abschaltungen der letzten 14 Tage",reverse_current:"R\xFCckstrom",why_reverse_current:"Seit {time} flie\xDFt Strom r\xFCckw\xE4rts in {name}, w\xE4hrend die Nachbarn liefern. Das kann einen Brand ausl\xF6sen. Lass die Verkabelung noch heute von einer Elektrofachkraft pr\xFCfen.",disabled:"Diese Anlage oder dieses Modul ist deaktiviert. Ein Administrator kann das unter Einstellungen \u2192 Ger\xE4te & Dienste \xE4ndern.",moved:"Hat sie eine neue Adresse, w\xE4hle hier im Men\xFC (\u22EE) der Anlage \u201ENeu konfigurieren\u201C:",relays_disabled:"Die Relais des GX sind deaktiviert und fehlen deshalb in der Spalte Schalter. Ist eines mit einem Modul verdrahtet, aktiviere es zuerst:",array_device:"Entit\xE4ten der Anlage",next_shadow:"Der n\xE4chste Schatten wird auf {name} von {start} bis {end} erwartet und kostet etwa {percent}.",was_shaded:"{name} lag im Schatten und lieferte ab {time} um {percent} weniger als {peers}.",rest_hot_spot:"Dadurch drohte ein Hotspot.",not_cut_off:"Es sollte getrennt sein, aber sein Schalter hat es nicht getrennt.",kept_off_still_on:"{name} soll ausgeschaltet bleiben, ist aber noch verbunden und liefert {output}. H\xE4lt das an, pr\xFCfe seinen Schalter.",kept_off_unknown:"{name} soll ausgeschaltet bleiben, aber sein Schalter antwortet nicht. Es kann noch verbunden sein.",why_shared_switch:"{name} ist zusammen mit einem anderen Modul am selben Schalter getrennt und kehrt mit ihm zur\xFCck.",why_switch_open:"{name} ist bei Tageslicht ausgeschaltet, und pv_pfd kennt keinen Grund. Wenn niemand daran arbeitet, schalte es mit einem neuen Test wieder zu.",why_over_rating:"{name} liefert {output}, weit mehr als die Nennleistung von {rating}, und wird daher nicht bewertet. Berichtige die Nennleistung in der Tabelle der Solarseite.",why_not_believed:"{name} wird nicht bewertet: Dem Messwert von {output} ist gerade nicht zu trauen. H\xE4lt das an, pr\xFCfe den Sensor.",left_failed_test:"Es bleibt verbunden, weil sein Schalter den Test nicht bestanden hat. Beseitige den Schatten, wenn du kannst.",left_not_saved:"Es bleibt verbunden, weil sich nichts speichern l\xE4sst. Gib Speicherplatz frei.",answer_switch_on:"Einschalten",done_switch_on:"Sein Schalter hat den Befehl zum Schlie\xDFen erhalten.",answer_end_pause:"Fortsetzen",done_end_pause:"Die Pause ist beendet.",result_rewired:"Sein Schalter wurde ge\xE4ndert und seitdem nicht getestet.",protected_yes:"Ja.",protected_partly:"Teilweise.",protected_no:"Nein.",not_these:"Diese sind nicht gesch\xFCtzt:",every_panel:"Alle Module",protection_no_switches:"Nein. Die Module werden beobachtet, aber es gibt nichts, was eines abschalten k\xF6nnte.",reconnect:"Wieder zuschalten",gap_no_judge:"Eine Datei von pv_pfd fehlt oder ist besch\xE4digt, daher wird kein Schatten erkannt. Lade pv_pfd erneut herunter und starte Home Assistant neu.",gap_no_switch:"Kein Schalter. W\xE4hle einen unter Module.",gap_read_only:"Der Schalter l\xE4sst sich ablesen, aber nicht schalten. W\xE4hle unter Module einen anderen. Erlaube an einem GX das Schreiben \xFCber Modbus und stelle die Funktion des Relais auf Manuell.",gap_no_data:"Es kommen keine Messwerte an. Pr\xFCfe, ob die Quelle eingeschaltet und erreichbar ist.",gap_switch_missing:"Den Schalter gibt es nicht mehr. W\xE4hle unter Module einen anderen.",gap_switch_unavailable:"Der Schalter antwortet nicht. Pr\xFCfe seine Stromversorgung und Verbindung.",gap_switch_stuck:"Der Schalter meldet aus, aber das Modul liefert weiter. Er klebt oder geh\xF6rt zu einem anderen Modul. Dr\xFCcke \u201ESchalter testen\u201C.",gap_switch_reopens:"Der Schalter \xF6ffnet immer wieder von selbst und bleibt nun offen. Finde heraus, was ihn \xF6ffnet, und schalte ihn dann ein.",gap_switch_ignores:"Der Schalter sollte schalten und hat es nicht getan. Pr\xFCfe Stromversorgung und Verbindung und dr\xFCcke dann \u201ESchalter testen\u201C.",gap_switch_worn:"Der Schalter hat heute zu oft ge\xF6ffnet und bleibt einige Stunden geschlossen.",gap_switch_open:"Bei Tageslicht ausgeschaltet, ohne bekannten Grund. Wenn niemand an der Verkabelung arbeitet, dr\xFCcke \u201EWieder zuschalten\u201C.",gap_failed_test:"Der Schalter hat den Test nicht bestanden und wird bei Schatten nicht geschaltet. Behebe den unten genannten Fehler und teste erneut.",gap_no_automation:"Nichts reagiert auf Schatten oder schaltet ein Modul danach wieder zu. Schalte den Schutz ein.",gap_alone:"In derselben Gruppe ist kein anderes Modul zum Vergleich. \xC4ndere die Gruppe unter Module.",gap_not_saved:"Es l\xE4sst sich nichts speichern, daher wird bei Schatten nichts getrennt. Gib Speicherplatz frei.",gap_paused:"Der Schutz pausiert bis {time}.",gap_battery_low:"Die Batterie geht vor, daher wird bei Schatten gerade nichts getrennt.",gap_unproven:"pv_pfd hat noch nicht gesehen, wie viel in der Sonne normal ist, und trennt nichts auf Verdacht. Das endet, sobald die Leistung mit den anderen mith\xE4lt.",gap_learning:"pv_pfd lernt noch, was zu erwarten ist ({percent} geschafft), und trennt nichts auf Verdacht. Warte ein bis zwei Sonnentage ab.",gap_rarely_judged:"Seit Tagen kaum bewertet, ein Schatten k\xF6nnte also unbemerkt bleiben. Der Hinweis unter Reparaturen nennt den Grund.",battery_ok:"Die Batterie steht bei {level}. Unter der Untergrenze von {floor} wird bei Schatten nichts getrennt.",battery_low:"Die Batterie steht bei {level}. Bei Schatten wird nichts getrennt, bis sie deutlich \xFCber der Untergrenze von {floor} liegt.",battery_sensor_unknown:"Der Batteriesensor {sensor} liefert keinen Wert, daher wird bei Schatten nichts getrennt. Pr\xFCfe ihn oder w\xE4hle einen anderen.",battery_no_reading:"Es gibt keinen Batteriewert und damit keine Untergrenze. Laden diese Module eine Batterie, kann eines auch dann getrennt werden, wenn sie fast leer ist.",battery_off:"Die Untergrenze der Batterie ist aus. Bei Schatten wird ein Modul getrennt, egal wie leer eine Batterie ist.",floor_holds:"Deshalb wird trotz Schatten nicht getrennt: {names}.",change_floor:"Untergrenze \xE4ndern",floor:"Untergrenze in % (0 schaltet sie aus)",floor_sensor:"Batteriesensor",floor_own_sensor:"Von der Quelle der Module",floor_by_hand:"Es wurde nichts gespeichert: Diese Automation ist von Hand geschrieben. \xC4ndere darin battery_level und battery selbst.",notify_off:"pv_pfd kann dir Bescheid geben, wenn es Schatten oder einen Fehler findet, hier in Home Assistant und in der App auf deinem Handy.",notify_on:"Benachrichtigungen \xFCber Schatten und Fehler sind eingeschaltet.",notify_me:"Benachrichtige mich",notify_edit:"Handys und Themen w\xE4hlen",notify_name:"Melde Probleme der Solaranlage","all_ok.string":"Alle Strings sind in Ordnung.","others_ok.string":"Die anderen {count} Strings sind in Ordnung.","all_no_data.string":"Kein String liefert Daten. Pr\xFCfe, ob der Wechselrichter eingeschaltet und erreichbar ist. Viele schlafen nachts.","all_limited.string":"Der Wechselrichter drosselt die Strings, daher wird keiner bewertet. Es ist nichts zu tun.","all_low_light.string":"F\xFCr einen Vergleich der Strings ist es zu dunkel.","all_learning.string":"Bisher ist alles in Ordnung. pv_pfd lernt noch, was die Strings liefern sollten. Bis dahin l\xF6st nur ein gro\xDFer Verlust einen Alarm aus.","panel_count.string":"{count} Strings","tab_panels.string":"Strings","skip_panels.string":"Strings \xFCberspringen","why_no_data.string":"{name} wird nicht bewertet: Es kommt kein Messwert an. Pr\xFCfe die Verbindung zum Wechselrichter.","why_frozen.string":"{name} wird nicht bewertet: Der Messwert ist eingefroren. Pr\xFCfe die Verbindung zum Wechselrichter.","why_no_output.string":"{name} liefert nichts, w\xE4hrend die Nachbarn liefern. Lass Sicherung und Stecker von einer Elektrofachkraft pr\xFCfen: Ein String f\xFChrt lebensgef\xE4hrliche Spannung.","why_limited.string":"{name} wird nicht bewertet, solange der Wechselrichter drosselt. Es ist nichts zu tun.","why_limit_inferred.string":"{name} wird nicht bewertet, solange der Wechselrichter zu drosseln scheint. Es ist nichts zu tun.","why_no_reference.string":"{name} wird nicht bewertet: Es gibt keinen String zum Vergleich. H\xE4lt das an, pr\xFCfe seine Gruppe.","answer_relearn.string":"Ich habe diesen String gereinigt oder ver\xE4ndert","relearn_warning.string":"Gr\xF6\xDFe, Neigung, Schattenkarte und Zustand des Strings werden vergessen. Das Neulernen braucht ein bis zwei Sonnentage.","done_relearn.string":"Der String wird neu angelernt.","calendar_help.string":"Rot f\xFCllt den Anteil jeder Stunde, in dem der String verschattet war. Gepunktete Stunden wurden nicht bewertet. Tippe auf eine Stunde f\xFCr ihre Kosten.","no_calendar.string":"Der Kalender f\xFCllt sich, sobald der String bei Tageslicht beobachtet wurde.","protection_no_switches.string":"Nein. Die Strings werden beobachtet, aber es gibt nichts, was einen abschalten k\xF6nnte.","table_help.string":"Nur der Name ist n\xF6tig. Gr\xF6\xDFe und Neigung werden gelernt und stehen unter deiner Eingabe. Strings werden nur innerhalb ihrer Gruppe verglichen.","bad_name_empty.string":"Ein String braucht einen Namen.","bad_name_taken.string":"Ein anderer String hei\xDFt schon so.","bad_no_rating.string":"Gib die Summe der Watt auf den Typenschildern ein, von 1 bis 100000, ohne Tausenderzeichen.","learned_size.string":"Gelernt: {percent} des mittleren Strings.",gap_no_reference:"Gerade liefert kein anderes Modul der Gruppe ungehindert, daher fehlt der Vergleich.",why_limited_battery:"{name} wird nicht bewertet, solange die Batterie voll ist und nichts mehr aufnimmt. Es ist nichts zu tun.",why_limited_export:"{name} wird nicht bewertet, solange die Einspeisegrenze die Leistung drosselt. Es ist nichts zu tun.",why_limited_inverter:"{name} wird nicht bewertet, solange der Wechselrichter alles liefert, was seine Gr\xF6\xDFe oder seine feste Grenze zul\xE4sst. Es ist nichts zu tun."};var We={ok:"OK",learning:"Learning",checking:"Checking",shaded:"Shaded",bypassed:"Bypassed",no_output:"No output",weak:"Weak",overheating:"Too hot",cut_off:"Cut off",limited:"Limited",low_light:"Low light",no_data:"No data",all_ok:"All panels are fine.",all_no_data:"No data from any panel. Check that the source is on and reachable.",all_limited:"The panels are being held under what they could give, so none is judged. There is nothing to do.",all_low_light:"There is too little light to compare the panels.",panel_count:"{count} panels",keeps_up:"{name} keeps up with its neighbours.",watching:"{name} gives {percent} less than its neighbours just now. There is no alert unless that lasts.",below_since:"{name} has given {percent} less than {peers} since {time}.",alert_on:"Shade was found on {name}.",next_test:"It is cut off, and will be tried again at {time}.",diode:"Shade has put part of it out of action: a bypass diode conducts.",risk_low:"The risk of a hot spot is low.",risk_high:"The risk of a hot spot is high.",why_resting:"It is cut off until the next test.",why_overheating:"{name} overheated at {time}. Look at it before you reset it.",why_weak:"{name} gives less than its neighbours in all weathers. Clean it, and check its rating.",why_no_output:"{name} gives nothing while its neighbours produce. Check its fuse and plugs.",why_no_data:"{name} is not judged: no reading arrives from it. Check its charger or sensor, and their cable.",why_frozen:"{name} is not judged: its reading has frozen. Check the link to its charger or sensor.",why_awaiting:"The rest of {name} is over, and it waits to be reconnected. If that does not happen within minutes, switch it on.",why_switched_off:"{name} was switched off, and is left off until you switch it on.",why_settling:"{name} has just been reconnected. It is judged again once its charger has found the power point.",why_limited:"{name} is not judged while its charger or inverter holds it back. There is nothing to do.",why_limit_inferred:"{name} is not judged while its charger or inverter seems to hold it back. There is nothing to do.",why_charger_off:"{name} gives nothing: its charger is off, or sees no panel. Check the charger, the fuse and the plugs.",why_low_light:"{name} is not judged until it has more light.",why_no_reference:"{name} is not judged: there is no panel to compare it with. If that lasts, check its group.",why_sun_unknown:"{name} is not judged: the location or the heading is unknown. Check the home location and the heading sensor.",why_learning:"pv_pfd is still learning what {name} should give. Until then, only a large loss raises an alert.",why_not_a_panel:"{name} produces at night and not by day, so it is no solar panel. Remove it from the array.",why_no_judge:"{name} is not judged: a file of pv_pfd is missing or damaged. Download pv_pfd again, and restart Home Assistant.",actual:"Actual",expected:"Expected",chart:"Output over time. The arrow keys move through it.",loading:"Loading\u2026",no_history:"Nothing has been recorded for this period yet.",history_failed:"The history could not be loaded, so the chart starts now.",period:"Period",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Connected",switch_unknown:"Unavailable",switch_label:"{name} connected",close:"Close",no_array:"No panels yet. Add PV Predictive Fault Diagnosis under Settings \u2192 Devices & services.",array_gone:"This array has been removed. Edit the card to choose another.",panel_gone:"This panel has been removed. Edit the card to choose another.",array:"Array",panel:"Panel",title:"Title",colour_by:"Colour by",by_deviation:"Deviation",by_power:"Power",by_voltage:"Voltage",layout:"Layout",layout_automatic:"Automatic grid",layout_own:"As the panels lie",layout_help:"Drag each panel to its place, or move it with the arrow keys. R turns it.",layout_place:"{name}, column {column}, row {row}",turn:"Turn",solar:"Solar",array_name:"PV array",array_description:"All solar panels at a glance, as they lie.",panel_name:"PV panel",panel_description:"One solar panel against its neighbours, with its switch.",strategy_name:"Solar panels",strategy_description:"Every array and panel, with no set-up.",ground_fault:"Ground fault",short_circuit:"Short circuit",open_wire:"Open wire",string:"String {name}",why_fault:"{name}: {fault} since {time}. Strings carry lethal voltage: call an electrician.",why_isolated:"{name} seems repaired, and stays out of its string until you let it back.",why_open_circuit:"{name} is not judged until the inverter draws current.",why_string_fault:"{name} is not judged until the module that has taken its string down is repaired.",sky:"Sky",view:"Opens on",history:"History",sky_label:"Shade map: the sky from above, with today's path of the sun.",sky_clear:"Clear",sky_unseen:"Never seen",sky_path:"Sun today",compass:"N,E,S,W",boat_sides:"Bow,Stbd,Stern,Port",shade_expected:"Shade expected from {start} to {end}, costing about {percent}.",unjudged:"Not judged",neighbours:"its neighbours",learning_progress:"Learning is {percent} done, and takes a day or two of sun in all.",learning_new_light:"The present light is new to it. That passes by itself.",why_kept_off:"{name} is kept off until you resume. That does not make its wiring safe to touch.",why_testing:"The switch of {name} is being tested, and will be put back.",left_watching:"Nothing cuts it off. Switch protection on, or move the shadow.",left_low_risk:"It stays connected for as long as that holds.",left_battery_low:"It stays connected because the battery is low, or its level unknown. Move the shadow if you can.",left_learning:"It stays connected while the array is being learned. Move the shadow if you can.",left_worn:"It stays connected because its switch has moved too often today. Move the shadow if you can.",left_to_other:"Its own automation decides whether to cut it off.",being_cut_off:"Its switch has been told to cut it off, and has not done so yet.",move_shadow:"Move the shadow if you can.",paused_until:"Its protection is paused until {time}.",excused:"You said that its last alert was not shade ({time}).",answers:"Answers for {name}",answer_retest:"Retest now",answer_pause:"Pause for 2 hours",answer_resume:"Resume",answer_keep_off:"Keep off",answer_not_shade:"This was not shade",answer_undo_not_shade:"Undo \u201Cnot shade\u201D",answer_relearn:"I cleaned, moved or replaced this panel",answer_reset_overheating:"Reset overheating",answer_return_to_string:"Return to its string",relearn_sure:"Yes, learn it afresh",relearn_warning:"This forgets the panel's size, angle, shade map and health. Learning them again takes a day or two of sun.",done_retest:"The retest has begun.",done_pause:"Paused. Protection comes back by itself.",done_resume:"Resumed.",done_keep_off:"Its switch has been told to open.",done_not_shade:"Noted. A loss like this one is excused for two weeks.",done_undo_not_shade:"Undone. Such a loss raises an alert again.",done_relearn:"The panel is being learned afresh.",done_reset_overheating:"Reset.",done_return_to_string:"It may return to its string.",not_done:"That did not work. Check the connection to Home Assistant, and try again.",more:"More\u2026",fewer:"Less",more_names:"{count} more",load_failed:"This cannot be loaded while the array is not running. It is tried again.",calendar:"Calendar",calendar_of:"Calendar of",calendar_label:"Shade by day and hour. The arrow keys move through it.",calendar_help:"Red fills the share of each hour in which the panel was shaded or cut off. Dotted hours were not judged. Touch an hour for its cost.",no_calendar:"The calendar fills once the panel has been watched in daylight.",day:"Day",cost:"Cost",hour_clear:"no shade",hour_unwatched:"not judged",hour_shaded:"shaded or cut off for {minutes} min, costing {cost}",menu:"Menu",tab_overview:"Overview",tab_panels:"Panels",ask_wrong:"Is anything wrong?",ask_protected:"Am I protected?",ask_now:"What is it doing now?",ask_cost:"What do shade and faults cost?",skip_panels:"Skip the panels",settings:"Settings",download:"Download recent readings",downloaded:"Attach the file when you report a wrong alert. It holds no address, position or password.",notices:"Notices under Repairs: {count}",show_more:"Show more ({count} left)",others_ok:"The other {count} panels are fine.",likewise:"Likewise {names}.",protection_unknown:"No. The array is not running. Check that its source is on and reachable.",protection_strings:"Modules in a string are never cut off for shade. A faulty one is isolated only where it has a switch box with an automation of its own.",cuts_on_high:"A panel is cut off when shade puts it at high risk of a hot spot, and comes back by itself.",cuts_on_any:"A panel is cut off under any shade, and comes back by itself.",switch_on:"Switch protection on",switch_on_help:"One automation then cuts off a panel whose shade risks a hot spot, by its relay or else its charger, and reconnects it. This is no certified safety device.",edit_automation:"Change how it protects",automation_name:"Protect the solar array {name}",automation_silent:"The automation was saved but has not started. Check that configuration.yaml has the line \u201Cautomation: !include automations.yaml\u201D.",needs_admin:"Only an administrator can change this.",test_switches:"Test the switches",stop_switch_test:"Stop the test",test_not_run:"The switches have not been tested. In daylight, the test cuts each panel off briefly, to see that the right one goes dark.",test_running:"The switches are being tested, one after another.",test_passed:"The switch test passed ({time}).",test_failed:"The switch test found a fault ({time}).",test_incomplete:"The switch test did not cover every panel ({time}).",result_waiting:"Waiting.",result_testing:"Being tested.",result_passed:"Went dark alone, and came back.",result_crossed:"Its switch cut off {others} instead. Swap the switches under Panels.",result_shared:"Its switch cut off {others} too.",result_inverted:"Its switch works the other way round. Change \u201COn cuts it off\u201D under Panels.",result_no_effect:"Its switch moved, but no panel went dark. Check the relay and its wiring.",result_did_not_move:"Its switch did not move. Check that it can be switched remotely.",result_not_back:"Went dark, but did not come back. Check it now.",result_interrupted:"The test was stopped first.",result_skipped_no_switch:"Skipped: no switch.",result_skipped_unavailable:"Skipped: the switch is unavailable.",result_skipped_overheated:"Skipped: overheated.",result_skipped_resting:"Skipped: cut off for shade.",result_skipped_switched_off:"Skipped: switched off.",result_skipped_low_output:"Skipped: too little output to tell. Try again in sunshine, while the panels give all they can.",table_help:"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Panels are compared only within their group.",column_name:"Name",column_rated_power:"Rating in W",column_group:"Group",column_relay_entity:"Switch",column_relay_inverted:"On cuts it off",column_temperature_entity:"Temperature sensor",wiring:"Wiring",wired_at:"String {name}, place {place}",own_charger:"Its own charger",none:"None",rows:"Rows shown",save:"Save",discard:"Discard changes",saved:"Saved.",not_saved:"Nothing was saved yet. Look at {cells}.",bad_name_empty:"A panel needs a name.",bad_name_taken:"Another panel has this name.",bad_too_long:"Use at most 100 characters.",bad_no_rating:"Type the watts on its label, from 1 to 100000, with no mark between thousands.",bad_wiring:"This follows from the string's wiring.",bad_entity_missing:"This entity no longer exists.",bad_no_switch:"This cannot serve as a panel's switch.",bad_no_thermometer:"This sensor measures no temperature.",bad_panel_gone:"That panel has been removed meanwhile. Save again for the others.",learned_nothing:"Not learned yet.",learned_size:"Learned: {percent} of the middle panel.",learned_watts:"Learned: about {watts}.",learned_other_watts:"It behaves like {watts}. Check its label, and clean it.",learned_no_panel:"This is no solar panel: it produces at night.",learned_alone:"Alone in its group, it cannot be judged.",learned_level:"Learned: lies like its group.",learned_lean:"Learned: leans {degrees}\xB0 from its group, towards {side}.",learned_other_face:"You said that all face the same way.",all_learning:"Nothing so far. pv_pfd is still learning what the panels should give. Until then, only a large loss raises an alert.",review_reading:"Reading the history\u2026",review_empty:"There is no history to review yet. It is read again each night, from the hourly statistics that Home Assistant keeps. If this stays, check that the recorder does not exclude the power sensors.",review_failed:"The history could not be reviewed, and Home Assistant's log says why. It is tried again tonight.",review_no_recorder:"A year's costs need Home Assistant's recorder, which is not running.",review_in_strings:"Costs cannot be told from the voltages of a string's modules.",review_price:"Price of a kWh, in {currency}",review_save_price:"Set the price",review_price_saved:"The price is saved.",review_download:"Download the report",cost_lately:"Alerts and cut-offs in the last 14 days",reverse_current:"Backflow",why_reverse_current:"Current has been flowing backwards into {name} since {time}, while its neighbours produce. That can start a fire. Have an electrician check its wiring today.",disabled:"This array or panel is disabled. An administrator can enable it under Settings \u2192 Devices & services.",moved:"If it has a new address, choose Reconfigure in the array's menu (\u22EE) here:",relays_disabled:"The GX's relays are disabled, so they are missing from the Switch column. If one is wired to a panel, enable it first:",array_device:"The array's entities",next_shadow:"The next shadow is expected on {name} from {start} to {end}, costing about {percent}.",was_shaded:"{name} was shaded: from {time} it gave {percent} less than {peers}.",rest_hot_spot:"That risked a hot spot.",not_cut_off:"It should be cut off, but its switch has not done that.",kept_off_still_on:"{name} should be kept off, but is still connected and gives {output}. If that lasts, check its switch.",kept_off_unknown:"{name} should be kept off, but its switch does not answer. It may still be connected.",why_shared_switch:"{name} is cut off along with another panel on the same switch, and comes back with it.",why_switch_open:"{name} is switched off in daylight, and pv_pfd knows of no reason. If nobody is working on it, press Retest now to reconnect it.",why_over_rating:"{name} gives {output}, far over its rating of {rating}, so it is not judged. Correct the rating in the solar page's table.",why_not_believed:"{name} is not judged: its reading of {output} cannot be trusted just now. If that lasts, check its sensor.",left_failed_test:"It stays connected because its switch failed the test. Move the shadow if you can.",left_not_saved:"It stays connected because nothing can be saved to the disk. Free some space.",answer_switch_on:"Switch it on",done_switch_on:"Its switch has been told to close.",answer_end_pause:"Resume",done_end_pause:"The pause has ended.",result_rewired:"Its switch was changed, and has not been tested since.",protected_yes:"Yes.",protected_partly:"Partly.",protected_no:"No.",not_these:"These are not protected:",every_panel:"All panels",protection_no_switches:"No. The panels are watched, and there is nothing that could switch one off.",reconnect:"Reconnect",gap_no_judge:"A file of pv_pfd is missing or damaged, so no shade is found. Download pv_pfd again, and restart Home Assistant.",gap_no_switch:"No switch. Choose one under Panels.",gap_read_only:"The switch can be read, but not worked. Choose another under Panels. On a GX, allow Modbus to write, and set the relay's function to Manual.",gap_no_data:"No readings arrive. Check that the source is on and reachable.",gap_switch_missing:"The switch no longer exists. Choose another under Panels.",gap_switch_unavailable:"The switch does not answer. Check its power and connection.",gap_switch_stuck:"The switch says off, but the panel still produces. It is welded, or belongs to another panel. Press Test the switches.",gap_switch_reopens:"The switch keeps opening by itself, and is now left alone. Find out what opens it, then switch it on.",gap_switch_ignores:"The switch was told to move and did not. Check its power and connection, then press Test the switches.",gap_switch_worn:"The switch has opened too often today, and stays closed for some hours.",gap_switch_open:"Switched off in daylight, for no known reason. If nobody is working on the wiring, press Reconnect.",gap_failed_test:"The switch failed its test, so shade does not work it. Mend the fault shown below, and test again.",gap_no_automation:"Nothing acts on shade, or reconnects a panel afterwards. Switch protection on.",gap_alone:"No other panel is in the same group, so there is nothing to compare with. Change the group under Panels.",gap_not_saved:"Nothing can be saved to the disk, so shade cuts nothing off. Free some space.",gap_paused:"Protection is paused until {time}.",gap_battery_low:"The battery comes first, so shade cuts nothing off just now.",gap_unproven:"pv_pfd has yet to see how much is normal in the sun, and cuts nothing off on a guess. This ends once the output keeps up with the others.",gap_learning:"pv_pfd is still learning what to expect ({percent} done), and cuts nothing off on a guess. Wait for a day or two of sun.",gap_rarely_judged:"Hardly judged for days, so a shadow could go unnoticed. The notice under Repairs says why.",battery_ok:"The battery is at {level}. Under its floor of {floor}, shade cuts nothing off.",battery_low:"The battery is at {level}. Shade cuts nothing off until it is well over its floor of {floor}.",battery_sensor_unknown:"The battery sensor {sensor} gives no value, so shade cuts nothing off. Check it, or choose another.",battery_no_reading:"There is no battery reading, and so no floor. If these panels charge a battery, one could be cut off while it is nearly flat.",battery_off:"The battery floor is off. Shade cuts a panel off however low a battery is.",floor_holds:"That is keeping {names} connected in the shade.",change_floor:"Change the battery floor",floor:"Floor in % (0 turns it off)",floor_sensor:"Battery sensor",floor_own_sensor:"From the panels' source",floor_by_hand:"Nothing was saved: this automation was written by hand. Change battery_level and battery in it yourself.",notify_off:"pv_pfd can tell you when it finds shade or a fault, here in Home Assistant and in the app on your phone.",notify_on:"Notifications about shade and faults are on.",notify_me:"Notify me",notify_edit:"Choose phones and topics",notify_name:"Tell me about solar trouble","all_ok.string":"All strings are fine.","others_ok.string":"The other {count} strings are fine.","all_no_data.string":"No data from any string. Check that the inverter is on and reachable. Many go to sleep at night.","all_limited.string":"The inverter is holding the strings back, so none is judged. There is nothing to do.","all_low_light.string":"There is too little light to compare the strings.","all_learning.string":"Nothing so far. pv_pfd is still learning what the strings should give. Until then, only a large loss raises an alert.","panel_count.string":"{count} strings","tab_panels.string":"Strings","skip_panels.string":"Skip the strings","why_no_data.string":"{name} is not judged: no reading arrives from it. Check the link to the inverter.","why_frozen.string":"{name} is not judged: its reading has frozen. Check the link to the inverter.","why_no_output.string":"{name} gives nothing while its neighbours produce. Have an electrician check its fuse and plugs: a string carries lethal voltage.","why_limited.string":"{name} is not judged while the inverter holds it back. There is nothing to do.","why_limit_inferred.string":"{name} is not judged while the inverter seems to hold it back. There is nothing to do.","why_no_reference.string":"{name} is not judged: there is no string to compare it with. If that lasts, check its group.","answer_relearn.string":"I cleaned or changed this string","relearn_warning.string":"This forgets the string's size, angle, shade map and health. Learning them again takes a day or two of sun.","done_relearn.string":"The string is being learned afresh.","calendar_help.string":"Red fills the share of each hour in which the string was shaded. Dotted hours were not judged. Touch an hour for its cost.","no_calendar.string":"The calendar fills once the string has been watched in daylight.","protection_no_switches.string":"No. The strings are watched, and there is nothing that could switch one off.","table_help.string":"Only the name is needed. Sizes and angles are learned, and stand under what you typed. Strings are compared only within their group.","bad_name_empty.string":"A string needs a name.","bad_name_taken.string":"Another string has this name.","bad_no_rating.string":"Type the sum of the watts on its labels, from 1 to 100000, with no mark between thousands.","learned_size.string":"Learned: {percent} of the middle string.",gap_no_reference:"No other panel of the group is producing freely just now, so there is nothing to compare with.",why_limited_battery:"{name} is not judged while the battery is full and takes no more. There is nothing to do.",why_limited_export:"{name} is not judged while the export limit holds it back. There is nothing to do.",why_limited_inverter:"{name} is not judged while the inverter gives all that its size, or its fixed limit, allows. There is nothing to do."};var Tn={ok:"Bien",learning:"Aprendiendo",checking:"En revisi\xF3n",shaded:"Sombra",bypassed:"Bypass",no_output:"Sin salida",weak:"D\xE9bil",overheating:"Muy caliente",cut_off:"Cortado",limited:"Limitado",low_light:"Poca luz",no_data:"Sin datos",all_ok:"Todos los paneles est\xE1n bien.",all_no_data:"Ning\xFAn panel env\xEDa datos. Comprueba que la fuente est\xE9 encendida y accesible.",all_limited:"Los paneles est\xE1n limitados por debajo de lo que podr\xEDan dar, as\xED que no se eval\xFAa ninguno. No hay que hacer nada.",all_low_light:"Hay muy poca luz para comparar los paneles.",panel_count:"{count} paneles",keeps_up:"{name} rinde igual que sus vecinos.",watching:"{name} da ahora un {percent} menos que sus vecinos. Solo habr\xE1 alerta si contin\xFAa.",below_since:"{name} da un {percent} menos que {peers} desde {time}.",alert_on:"Se detect\xF3 sombra en {name}.",next_test:"Est\xE1 cortado; pr\xF3xima prueba: {time}.",diode:"La sombra ha dejado fuera de servicio una parte: conduce un diodo de derivaci\xF3n.",risk_low:"El riesgo de punto caliente es bajo.",risk_high:"El riesgo de punto caliente es alto.",why_resting:"Est\xE1 cortado hasta la pr\xF3xima prueba.",why_overheating:"{name} est\xE1 sobrecalentado desde {time}. Rev\xEDsalo antes de restablecerlo.",why_weak:"{name} rinde menos que sus vecinos con cualquier tiempo. L\xEDmpialo y revisa su potencia nominal.",why_no_output:"{name} no produce nada mientras sus vecinos s\xED. Revisa el fusible y los conectores.",why_no_data:"{name} no se eval\xFAa: no llega ninguna lectura. Revisa su cargador o sensor y el cable.",why_frozen:"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con su cargador o sensor.",why_awaiting:"{name} termin\xF3 su pausa y espera a ser reconectado. Si no ocurre en unos minutos, con\xE9ctalo.",why_switched_off:"Han desconectado {name} y seguir\xE1 as\xED hasta que lo conectes.",why_settling:"{name} acaba de reconectarse. Se evaluar\xE1 cuando el cargador encuentre el punto de m\xE1xima potencia.",why_limited:"{name} no se eval\xFAa mientras su cargador o inversor lo limite. No hay que hacer nada.",why_limit_inferred:"{name} no se eval\xFAa mientras su cargador o inversor parezca limitarlo. No hay que hacer nada.",why_charger_off:"{name} no produce: su cargador est\xE1 apagado o no detecta el panel. Revisa el cargador, el fusible y los conectores.",why_low_light:"{name} no se eval\xFAa hasta que tenga m\xE1s luz.",why_no_reference:"{name} no se eval\xFAa: no hay otro panel con el que compararlo. Si contin\xFAa, revisa su grupo.",why_sun_unknown:"{name} no se eval\xFAa: se desconoce la ubicaci\xF3n o el rumbo. Revisa la ubicaci\xF3n y el sensor de rumbo.",why_learning:"pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDa dar {name}. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",why_not_a_panel:"{name} produce de noche y no de d\xEDa, as\xED que no es un panel solar. Qu\xEDtalo de la instalaci\xF3n.",why_no_judge:"{name} no se eval\xFAa: falta un archivo de pv_pfd o est\xE1 da\xF1ado. Descarga pv_pfd de nuevo y reinicia Home Assistant.",actual:"Real",expected:"Esperado",chart:"Producci\xF3n a lo largo del tiempo. Rec\xF3rrela con las flechas.",loading:"Cargando\u2026",no_history:"A\xFAn no hay nada registrado en este periodo.",history_failed:"No se pudo cargar el historial, as\xED que el gr\xE1fico empieza ahora.",period:"Periodo",hours_1:"1 h",hours_24:"24 h",hours_168:"7 d",connected:"Conectado",switch_unknown:"No disponible",switch_label:"{name} conectado",close:"Cerrar",no_array:"A\xFAn no hay paneles. A\xF1ade PV Predictive Fault Diagnosis en Ajustes \u2192 Dispositivos y servicios.",array_gone:"Esta instalaci\xF3n se ha eliminado. Edita la tarjeta para elegir otra.",panel_gone:"Este panel se ha eliminado. Edita la tarjeta para elegir otro.",array:"Instalaci\xF3n",panel:"Panel",title:"T\xEDtulo",colour_by:"Colorear por",by_deviation:"Desviaci\xF3n",by_power:"Potencia",by_voltage:"Tensi\xF3n",layout:"Disposici\xF3n",layout_automatic:"Cuadr\xEDcula autom\xE1tica",layout_own:"Tal como est\xE1n los paneles",layout_help:"Arrastra cada panel a su sitio o mu\xE9velo con las flechas. R lo gira.",layout_place:"{name}, columna {column}, fila {row}",turn:"Girar",solar:"Solar",array_name:"Instalaci\xF3n FV",array_description:"Todos los paneles solares de un vistazo, tal como est\xE1n colocados.",panel_name:"Panel FV",panel_description:"Un panel solar frente a sus vecinos, con su interruptor.",strategy_name:"Paneles solares",strategy_description:"Todas las instalaciones y paneles, sin configurar nada.",ground_fault:"Fallo a tierra",short_circuit:"Corto",open_wire:"Cable abierto",string:"Cadena {name}",why_fault:"{name}: {fault} desde {time}. Las cadenas tienen tensi\xF3n letal: llama a un electricista.",why_isolated:"{name} parece reparado y sigue fuera de su cadena hasta que lo devuelvas.",why_open_circuit:"{name} no se eval\xFAa hasta que el inversor tome corriente.",why_string_fault:"{name} no se eval\xFAa hasta que se repare el m\xF3dulo que ha parado su cadena.",sky:"Cielo",view:"Se abre con",history:"Historial",sky_label:"Mapa de sombras: el cielo desde arriba, con el recorrido del sol de hoy.",sky_clear:"Despejado",sky_unseen:"Nunca visto",sky_path:"Sol de hoy",compass:"N,E,S,O",boat_sides:"Proa,Er,Popa,Br",shade_expected:"Sombra prevista de {start} a {end}, con una p\xE9rdida de un {percent}.",unjudged:"Sin evaluar",neighbours:"sus vecinos",learning_progress:"El aprendizaje va por el {percent} y necesita en total uno o dos d\xEDas de sol.",learning_new_light:"La luz actual le resulta nueva. Se resolver\xE1 solo.",why_kept_off:"{name} se mantiene apagado hasta que reanudes. Eso no deja el cableado sin tensi\xF3n.",why_testing:"Se est\xE1 probando el interruptor de {name}; luego quedar\xE1 como estaba.",left_watching:"Nada lo corta. Activa la protecci\xF3n o quita la sombra.",left_low_risk:"Sigue conectado mientras sea as\xED.",left_battery_low:"Sigue conectado porque la bater\xEDa est\xE1 baja o se desconoce su nivel. Quita la sombra si puedes.",left_learning:"Sigue conectado mientras se aprende la instalaci\xF3n. Quita la sombra si puedes.",left_worn:"Sigue conectado porque su interruptor ya ha actuado demasiadas veces hoy. Quita la sombra si puedes.",left_to_other:"Su propia automatizaci\xF3n decide si se corta.",being_cut_off:"Su interruptor tiene orden de cortarlo, y a\xFAn no lo ha hecho.",move_shadow:"Quita la sombra si puedes.",paused_until:"Su protecci\xF3n est\xE1 en pausa hasta {time}.",excused:"Indicaste que su \xFAltima alerta no era sombra ({time}).",answers:"Respuestas para {name}",answer_retest:"Probar ahora",answer_pause:"Pausar 2 horas",answer_resume:"Reanudar",answer_keep_off:"Mantener apagado",answer_not_shade:"No era sombra",answer_undo_not_shade:"Deshacer \xABno era sombra\xBB",answer_relearn:"He limpiado, movido o cambiado este panel",answer_reset_overheating:"Restablecer sobrecalentamiento",answer_return_to_string:"Devolver a su cadena",relearn_sure:"S\xED, aprenderlo de nuevo",relearn_warning:"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del panel. Reaprenderlos lleva uno o dos d\xEDas de sol.",done_retest:"La prueba ha empezado.",done_pause:"En pausa. La protecci\xF3n vuelve sola.",done_resume:"Reanudado.",done_keep_off:"Su interruptor ha recibido la orden de abrir.",done_not_shade:"Anotado. Una p\xE9rdida as\xED se ignorar\xE1 durante dos semanas.",done_undo_not_shade:"Deshecho. Una p\xE9rdida as\xED vuelve a causar una alerta.",done_relearn:"El panel se est\xE1 aprendiendo de nuevo.",done_reset_overheating:"Restablecido.",done_return_to_string:"Puede volver a su cadena.",not_done:"No ha funcionado. Comprueba la conexi\xF3n con Home Assistant y vuelve a intentarlo.",more:"M\xE1s\u2026",fewer:"Menos",more_names:"{count} m\xE1s",load_failed:"No se puede cargar mientras la instalaci\xF3n no est\xE9 en marcha. Se volver\xE1 a intentar.",calendar:"Calendario",calendar_of:"Calendario de",calendar_label:"Sombra por d\xEDa y hora. Rec\xF3rrela con las flechas.",calendar_help:"El rojo llena la parte de cada hora en que el panel estuvo a la sombra o cortado. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.",no_calendar:"El calendario se llena cuando el panel se haya observado con luz de d\xEDa.",day:"D\xEDa",cost:"Coste",hour_clear:"sin sombra",hour_unwatched:"sin evaluar",hour_shaded:"{minutes} min a la sombra o cortado, con un coste de {cost}",menu:"Men\xFA",tab_overview:"Resumen",tab_panels:"Paneles",ask_wrong:"\xBFHay alg\xFAn problema?",ask_protected:"\xBFTengo protecci\xF3n?",ask_now:"\xBFQu\xE9 hace ahora?",ask_cost:"\xBFCu\xE1nto cuestan la sombra y las aver\xEDas?",skip_panels:"Saltar los paneles",settings:"Ajustes",download:"Descargar lecturas recientes",downloaded:"Adjunta el archivo al informar de una falsa alerta. No contiene direcci\xF3n, posici\xF3n ni contrase\xF1a.",notices:"Avisos en Reparaciones: {count}",show_more:"Mostrar m\xE1s (quedan {count})",others_ok:"Los otros {count} paneles est\xE1n bien.",likewise:"Lo mismo ocurre con {names}.",protection_unknown:"No. La instalaci\xF3n no est\xE1 en marcha. Comprueba que la fuente est\xE9 encendida y accesible.",protection_strings:"Los m\xF3dulos de una cadena nunca se cortan por sombra. Uno averiado solo se a\xEDsla si tiene una caja de conmutaci\xF3n con su propia automatizaci\xF3n.",cuts_on_high:"Un panel se corta cuando la sombra supone un riesgo alto de punto caliente, y vuelve solo.",cuts_on_any:"Un panel se corta con cualquier sombra, y vuelve solo.",switch_on:"Activar la protecci\xF3n",switch_on_help:"Una automatizaci\xF3n cortar\xE1 el panel cuya sombra pueda causar un punto caliente, con su rel\xE9 o si no con su cargador, y lo reconectar\xE1. No es un dispositivo de seguridad certificado.",edit_automation:"Ajustar la protecci\xF3n",automation_name:"Proteger la instalaci\xF3n solar {name}",automation_silent:"La automatizaci\xF3n se guard\xF3, pero no se ha iniciado. Comprueba que configuration.yaml tenga la l\xEDnea \xABautomation: !include automations.yaml\xBB.",needs_admin:"Solo un administrador puede cambiarlo.",test_switches:"Probar los interruptores",stop_switch_test:"Detener la prueba",test_not_run:"Los interruptores no se han probado. Con luz de d\xEDa, la prueba corta cada panel un momento para ver que se apaga el correcto.",test_running:"Se est\xE1n probando los interruptores, uno tras otro.",test_passed:"La prueba de interruptores sali\xF3 bien ({time}).",test_failed:"La prueba de interruptores encontr\xF3 un fallo ({time}).",test_incomplete:"La prueba de interruptores no abarc\xF3 todos los paneles ({time}).",result_waiting:"En espera.",result_testing:"En prueba.",result_passed:"Se apag\xF3 solo ese panel, y volvi\xF3.",result_crossed:"Su interruptor cort\xF3 {others} en su lugar. Intercambia los interruptores en Paneles.",result_shared:"Su interruptor cort\xF3 tambi\xE9n {others}.",result_inverted:"Su interruptor funciona al rev\xE9s. Cambia \xABEncendido lo corta\xBB en Paneles.",result_no_effect:"Su interruptor actu\xF3, pero no se apag\xF3 ning\xFAn panel. Revisa el rel\xE9 y su cableado.",result_did_not_move:"Su interruptor no actu\xF3. Comprueba que admita control remoto.",result_not_back:"Se apag\xF3, pero no volvi\xF3. Rev\xEDsalo ahora.",result_interrupted:"La prueba se detuvo antes.",result_skipped_no_switch:"Omitido: sin interruptor.",result_skipped_unavailable:"Omitido: el interruptor no est\xE1 disponible.",result_skipped_overheated:"Omitido: sobrecalentado.",result_skipped_resting:"Omitido: cortado por sombra.",result_skipped_switched_off:"Omitido: desconectado.",result_skipped_low_output:"Omitido: produce demasiado poco. Repite con sol, cuando los paneles den todo lo que pueden.",table_help:"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los paneles solo se comparan dentro de su grupo.",column_name:"Nombre",column_rated_power:"Potencia en W",column_group:"Grupo",column_relay_entity:"Interruptor",column_relay_inverted:"Encendido lo corta",column_temperature_entity:"Sensor de temperatura",wiring:"Cableado",wired_at:"Cadena {name}, posici\xF3n {place}",own_charger:"Su propio cargador",none:"Ninguno",rows:"Filas mostradas",save:"Guardar",discard:"Descartar cambios",saved:"Guardado.",not_saved:"A\xFAn no se ha guardado nada. Revisa {cells}.",bad_name_empty:"Un panel necesita un nombre.",bad_name_taken:"Otro panel ya tiene este nombre.",bad_too_long:"Usa como m\xE1ximo 100 caracteres.",bad_no_rating:"Escribe los vatios de su etiqueta, de 1 a 100000, sin separador de miles.",bad_wiring:"Esto depende del cableado de la cadena.",bad_entity_missing:"Esta entidad ya no existe.",bad_no_switch:"Esto no sirve como interruptor de un panel.",bad_no_thermometer:"Este sensor no mide temperatura.",bad_panel_gone:"Ese panel se ha eliminado mientras tanto. Guarda de nuevo para los dem\xE1s.",learned_nothing:"A\xFAn sin aprender.",learned_size:"Aprendido: {percent} del panel mediano.",learned_watts:"Aprendido: unos {watts}.",learned_other_watts:"Se comporta como uno de {watts}. Revisa su etiqueta y l\xEDmpialo.",learned_no_panel:"No es un panel solar: produce de noche.",learned_alone:"Solo en su grupo, no se puede evaluar.",learned_level:"Aprendido: orientado como su grupo.",learned_lean:"Aprendido: inclinado {degrees}\xB0 respecto a su grupo, hacia {side}.",learned_other_face:"Indicaste que todos miran hacia el mismo lado.",all_learning:"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los paneles. Hasta entonces, solo una gran p\xE9rdida causa una alerta.",review_reading:"Leyendo el historial\u2026",review_empty:"A\xFAn no hay historial que revisar. Se vuelve a leer cada noche, de las estad\xEDsticas por horas que guarda Home Assistant. Si esto no cambia, comprueba que el registrador no excluya los sensores de potencia.",review_failed:"No se ha podido revisar el historial; el registro de Home Assistant indica la causa. Se intentar\xE1 de nuevo esta noche.",review_no_recorder:"Para los costes de un a\xF1o hace falta el registrador de Home Assistant, que no est\xE1 en marcha.",review_in_strings:"Los costes no se pueden calcular con las tensiones de los m\xF3dulos de una cadena.",review_price:"Precio del kWh, en {currency}",review_save_price:"Fijar el precio",review_price_saved:"El precio se ha guardado.",review_download:"Descargar el informe",cost_lately:"Alertas y desconexiones de los \xFAltimos 14 d\xEDas",reverse_current:"Corriente inversa",why_reverse_current:"Desde {time} entra corriente en sentido inverso en {name}, mientras sus vecinos producen. Eso puede causar un incendio. Haz que un electricista revise hoy su cableado.",disabled:"Esta instalaci\xF3n o este panel est\xE1 deshabilitado. Un administrador puede habilitarlo en Ajustes \u2192 Dispositivos y servicios.",moved:"Si tiene otra direcci\xF3n, elige Reconfigurar en el men\xFA (\u22EE) de la instalaci\xF3n, aqu\xED:",relays_disabled:"Los rel\xE9s del GX est\xE1n deshabilitados, y por eso faltan en la columna Interruptor. Si alguno est\xE1 conectado a un panel, habil\xEDtalo primero:",array_device:"Entidades de la instalaci\xF3n",next_shadow:"La pr\xF3xima sombra se espera en {name} de {start} a {end}, con una p\xE9rdida de un {percent}.",was_shaded:"{name} estaba a la sombra: desde {time} daba un {percent} menos que {peers}.",rest_hot_spot:"Hab\xEDa riesgo de punto caliente.",not_cut_off:"Deber\xEDa estar cortado, pero su interruptor no lo ha hecho.",kept_off_still_on:"{name} deber\xEDa estar apagado, pero sigue conectado y da {output}. Si contin\xFAa, revisa su interruptor.",kept_off_unknown:"{name} deber\xEDa estar apagado, pero su interruptor no responde. Puede que siga conectado.",why_shared_switch:"{name} est\xE1 cortado junto con otro panel del mismo interruptor, y volver\xE1 con \xE9l.",why_switch_open:"{name} est\xE1 apagado de d\xEDa, y pv_pfd no sabe por qu\xE9. Si nadie trabaja en \xE9l, recon\xE9ctalo con una nueva prueba.",why_over_rating:"{name} da {output}, muy por encima de su potencia nominal de {rating}, as\xED que no se eval\xFAa. Corr\xEDgela en la tabla de la p\xE1gina solar.",why_not_believed:"{name} no se eval\xFAa: su lectura de {output} no es fiable ahora. Si contin\xFAa, revisa su sensor.",left_failed_test:"Sigue conectado porque su interruptor fall\xF3 la prueba. Quita la sombra si puedes.",left_not_saved:"Sigue conectado porque no se puede guardar nada en el disco. Libera espacio.",answer_switch_on:"Encenderlo",done_switch_on:"Su interruptor ha recibido la orden de cerrar.",answer_end_pause:"Reanudar",done_end_pause:"La pausa ha terminado.",result_rewired:"Su interruptor se cambi\xF3, y no se ha probado desde entonces.",protected_yes:"S\xED.",protected_partly:"En parte.",protected_no:"No.",not_these:"Estos no est\xE1n protegidos:",every_panel:"Todos los paneles",protection_no_switches:"No. Los paneles se vigilan, pero no hay nada que pueda apagar uno.",reconnect:"Reconectar",gap_no_judge:"Un archivo de pv_pfd falta o est\xE1 da\xF1ado, as\xED que no se detecta ninguna sombra. Descarga pv_pfd de nuevo y reinicia Home Assistant.",gap_no_switch:"Sin interruptor. Elige uno en Paneles.",gap_read_only:"El interruptor se puede leer, pero no accionar. Elige otro en Paneles. En un GX, permite escribir por Modbus y pon la funci\xF3n del rel\xE9 en Manual.",gap_no_data:"No llegan lecturas. Comprueba que la fuente est\xE9 encendida y accesible.",gap_switch_missing:"El interruptor ya no existe. Elige otro en Paneles.",gap_switch_unavailable:"El interruptor no responde. Revisa su alimentaci\xF3n y su conexi\xF3n.",gap_switch_stuck:"El interruptor indica apagado, pero el panel sigue produciendo. Est\xE1 pegado o es de otro panel. Pulsa Probar los interruptores.",gap_switch_reopens:"El interruptor se abre solo una y otra vez, y ahora se deja as\xED. Averigua qu\xE9 lo abre y enci\xE9ndelo.",gap_switch_ignores:"El interruptor recibi\xF3 una orden y no actu\xF3. Revisa su alimentaci\xF3n y su conexi\xF3n, y pulsa Probar los interruptores.",gap_switch_worn:"El interruptor se ha abierto demasiadas veces hoy, y seguir\xE1 cerrado unas horas.",gap_switch_open:"Apagado de d\xEDa, sin motivo conocido. Si nadie trabaja en el cableado, pulsa Reconectar.",gap_failed_test:"El interruptor fall\xF3 la prueba, as\xED que la sombra no lo acciona. Arregla el fallo indicado abajo y repite la prueba.",gap_no_automation:"Nada act\xFAa ante la sombra ni reconecta despu\xE9s un panel. Activa la protecci\xF3n.",gap_alone:"No hay otro panel en el mismo grupo con el que comparar. Cambia el grupo en Paneles.",gap_not_saved:"No se puede guardar nada en el disco, as\xED que la sombra no corta nada. Libera espacio.",gap_paused:"La protecci\xF3n est\xE1 en pausa hasta {time}.",gap_battery_low:"La bater\xEDa es lo primero, as\xED que ahora la sombra no corta nada.",gap_unproven:"pv_pfd a\xFAn no ha visto cu\xE1nto es lo normal al sol y no corta nada por una suposici\xF3n. Esto termina cuando la producci\xF3n iguale a la de los dem\xE1s.",gap_learning:"pv_pfd a\xFAn aprende qu\xE9 esperar (lleva un {percent}) y no corta nada por una suposici\xF3n. Espera uno o dos d\xEDas de sol.",gap_rarely_judged:"Casi sin evaluar desde hace d\xEDas, as\xED que una sombra podr\xEDa pasar inadvertida. El aviso en Reparaciones explica por qu\xE9.",battery_ok:"La bater\xEDa est\xE1 al {level}. Por debajo del m\xEDnimo del {floor}, la sombra no corta nada.",battery_low:"La bater\xEDa est\xE1 al {level}. La sombra no corta nada hasta que supere con margen el m\xEDnimo del {floor}.",battery_sensor_unknown:"El sensor de bater\xEDa {sensor} no da ning\xFAn valor, as\xED que la sombra no corta nada. Rev\xEDsalo o elige otro.",battery_no_reading:"No hay lectura de bater\xEDa, y por tanto no hay m\xEDnimo. Si estos paneles cargan una bater\xEDa, podr\xEDa cortarse uno aunque est\xE9 casi vac\xEDa.",battery_off:"El m\xEDnimo de bater\xEDa est\xE1 desactivado. La sombra corta un panel por baja que est\xE9 la bater\xEDa.",floor_holds:"Por eso no se corta, pese a la sombra: {names}.",change_floor:"Cambiar el m\xEDnimo de bater\xEDa",floor:"M\xEDnimo en % (0 lo desactiva)",floor_sensor:"Sensor de bater\xEDa",floor_own_sensor:"De la fuente de los paneles",floor_by_hand:"No se ha guardado nada: esta automatizaci\xF3n est\xE1 escrita a mano. Cambia t\xFA en ella battery_level y battery.",notify_off:"pv_pfd puede avisarte cuando encuentre una sombra o un fallo, aqu\xED en Home Assistant y en la app de tu m\xF3vil.",notify_on:"Los avisos de sombras y fallos est\xE1n activados.",notify_me:"Avisarme",notify_edit:"Elegir m\xF3viles y temas",notify_name:"Avisarme de problemas solares","all_ok.string":"Todos los strings est\xE1n bien.","others_ok.string":"Los otros {count} strings est\xE1n bien.","all_no_data.string":"Ning\xFAn string env\xEDa datos. Comprueba que el inversor est\xE9 encendido y accesible. Muchos se apagan de noche.","all_limited.string":"El inversor limita los strings, as\xED que no se eval\xFAa ninguno. No hay que hacer nada.","all_low_light.string":"Hay muy poca luz para comparar los strings.","all_learning.string":"De momento, ninguno. pv_pfd a\xFAn est\xE1 aprendiendo cu\xE1nto deber\xEDan dar los strings. Hasta entonces, solo una gran p\xE9rdida causa una alerta.","panel_count.string":"{count} strings","tab_panels.string":"Strings","skip_panels.string":"Saltar los strings","why_no_data.string":"{name} no se eval\xFAa: no llega ninguna lectura. Revisa la conexi\xF3n con el inversor.","why_frozen.string":"{name} no se eval\xFAa: su lectura est\xE1 congelada. Revisa la conexi\xF3n con el inversor.","why_no_output.string":"{name} no produce mientras sus vecinos s\xED. Haz que un electricista revise su fusible y sus conectores: un string tiene tensi\xF3n mortal.","why_limited.string":"{name} no se eval\xFAa mientras el inversor lo limite. No hay que hacer nada.","why_limit_inferred.string":"{name} no se eval\xFAa mientras el inversor parezca limitarlo. No hay que hacer nada.","why_no_reference.string":"{name} no se eval\xFAa: no hay otro string con el que compararlo. Si contin\xFAa, revisa su grupo.","answer_relearn.string":"He limpiado o modificado este string","relearn_warning.string":"Se olvidar\xE1n el tama\xF1o, el \xE1ngulo, el mapa de sombras y la salud del string. Reaprenderlos lleva uno o dos d\xEDas de sol.","done_relearn.string":"El string se est\xE1 aprendiendo de nuevo.","calendar_help.string":"El rojo llena la parte de cada hora en que el string estuvo a la sombra. Las horas punteadas no se evaluaron. Toca una hora para ver su coste.","no_calendar.string":"El calendario se llena cuando el string se haya observado con luz de d\xEDa.","protection_no_switches.string":"No. Los strings se vigilan, pero no hay nada que pueda apagar uno.","table_help.string":"Solo hace falta el nombre. El tama\xF1o y el \xE1ngulo se aprenden y aparecen bajo lo que escribas. Los strings solo se comparan dentro de su grupo.","bad_name_empty.string":"Un string necesita un nombre.","bad_name_taken.string":"Otro string ya tiene este nombre.","bad_no_rating.string":"Escribe la suma de los vatios de sus etiquetas, de 1 a 100000, sin separador de miles.","learned_size.string":"Aprendido: {percent} del string mediano.",gap_no_reference:"Ahora ning\xFAn otro panel del grupo produce libremente, as\xED que no hay con qu\xE9 comparar.",why_limited_battery:"{name} no se eval\xFAa mientras la bater\xEDa est\xE9 llena y no admita m\xE1s. No hay que hacer nada.",why_limited_export:"{name} no se eval\xFAa mientras lo frene el l\xEDmite de vertido. No hay que hacer nada.",why_limited_inverter:"{name} no se eval\xFAa mientras el inversor d\xE9 todo lo que permite su tama\xF1o o su l\xEDmite fijo. No hay que hacer nada."};var Mn={de:En,en:We,es:Tn},zr={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US"},Ut=4,Rn=864e5,Pn=new Map,S=class s{constructor(t,e=!1){this.hass=t;this.ofStrings=e;this.language=t?.locale.language??"en"}about(t){return new s(this.hass,t.length>0&&t.every(({isString:e})=>e))}say(t,e={}){let n=`${t}.string`;return(Mn[this.spoken]??We)[this.ofStrings&&n in We?n:t].replace(/\{(\w+)\}/g,(a,i)=>e[i]??"")}sayFor(t,e,n={}){let r=`${t}_${String(e)}`;return r in We?this.say(r,n):String(e)}list(t){return new Intl.ListFormat(this.spoken).format(t)}names(t){let e=t.slice(0,t.length>Ut?Ut-1:Ut),n=t.length-e.length;return this.list(n?[...e,this.say("more_names",{count:this.number(n)})]:e)}energy(t,e){return e!=="W"?this.amount(t,"Ah"):t<1e3?`${this.number(t)}\xA0Wh`:this.amount(t/1e3,"kWh")}moment(t){return typeof t=="string"?this.time(Date.parse(t)):""}date(t){return new Date(t).toLocaleDateString(this.language,{day:"numeric",month:"short",timeZone:this.zone})}number(t,e=0){let n=this.hass?.locale.number_format??"language",r=[n,this.language,e].join(),a=Pn.get(r)??new Intl.NumberFormat(n==="system"?void 0:zr[n]??this.language,{minimumFractionDigits:e,maximumFractionDigits:e,useGrouping:n!=="none"});return Pn.set(r,a),a.format(t)}amount(t,e){return t===void 0?"\u2013":`${this.number(t,e==="W"||e==="%"?0:1)}\xA0${e}`}time(t,e=Math.abs(Date.now()-t)>.75*Rn){let n=this.hass?.locale.time_format,r=e&&Math.abs(Date.now()-t)>6*Rn,a=n==="12"?"h12":n==="24"?"h23":void 0;return new Date(t).toLocaleString(n==="system"?void 0:this.language,{...r?{day:"numeric",month:"short"}:{weekday:e?"short":void 0},hour:"numeric",minute:"2-digit",hourCycle:a,timeZone:this.zone})}weekday(t){return new Date(t).toLocaleDateString(this.language,{weekday:"short",timeZone:this.zone})}zoneOffset(t){let e=new Date(t).toLocaleString("sv",{timeZone:this.zone});return Date.parse(`${e.replace(" ","T")}Z`)-Math.floor(t/1e3)*1e3}get spoken(){let[t=""]=this.language.split("-");return t in Mn?t:"en"}get zone(){return this.hass?.locale.time_zone==="server"?this.hass.config.time_zone:void 0}};var[Dr,Lr]=[500,24],_e,Hn;function Nr(s){if(s===_e)return;let t=s.composedPath(),e=t.find(a=>a instanceof HTMLButtonElement)??t[0],n=s.detail===0,r=_e&&s.timeStamp-_e.timeStamp<Dr&&(n?e===Hn:Math.hypot(s.clientX-_e.clientX,s.clientY-_e.clientY)<Lr);e instanceof HTMLButtonElement&&e.form&&n||([_e,Hn]=[s,e],r&&(e instanceof HTMLButtonElement||e instanceof HTMLDialogElement)&&(s.stopPropagation(),s.preventDefault()))}function ut(s){s.addEventListener("click",Nr,{capture:!0})}var ht={ArrowLeft:[-1,0],ArrowRight:[1,0],ArrowUp:[0,-1],ArrowDown:[0,1]},W=class extends k{constructor(){super();this.config={};this.shown=[];ut(this)}get hass(){return this.latest}set hass(e){this.latest=e;let n=e?[e.locale,e.user,e.config.time_zone,...this.dependencies(e)]:[];(n.length!==this.shown.length||n.some((r,a)=>r!==this.shown[a]))&&(this.shown=n,this.requestUpdate())}setConfig(e){this.config=e,this.hass=this.latest}get words(){return new S(this.latest)}};f([b()],W.prototype,"config",2);function Ue(s,t,e){if(t!==void 0&&!e.includes(t))throw new Error(`${s} must be one of: ${e.join(", ")}`)}var Cn="M7 18a4 4 0 0 1 0-8a6 6 0 0 1 11 1a3.5 3.5 0 0 1 0 7z",jr={ok:"M5 13l4 4L19 7",learning:"M7 3h10M7 21h10M8 3c0 6 8 12 8 18M16 3c0 6-8 12-8 18",unjudged:"M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18zM8 12h8",checking:"M10 4a6 6 0 1 0 0 12a6 6 0 0 0 0-12zM14.5 14.5L20 20",shaded:Cn,bypassed:`${Cn}M12 10v3M12 15.5v.1`,cut_off:"M2 16h5l9-8M17 16h5M7 15v2M17 15v2",ground_fault:"M12 3v10M4 13h16M7 17h10M10 21h4",short_circuit:"M13 2L6 13h6l-1 9 7-11h-6z",open_wire:"M2 12h7M15 12h7M10 7l-2 10M16 7l-2 10",no_output:"M6 6l12 12M18 6L6 18",reverse_current:"M20 12H4M10 6l-6 6 6 6",weak:"M3 7l7 7 4-3 7 7M21 13v5h-5",overheating:"M12 3c0 5 6 6 6 12a6 6 0 0 1-12 0c0-2 1-4 3-5 0 2 1 2 1 2 0-3 0-6 2-9z",limited:"M3 8h16v9H3zM22 11v3M7 11v3M11 11v3M15 11v3",low_light:"M20 14A8 8 0 1 1 10 4a7 7 0 0 0 10 10z",no_data:"M8 8a4 4 0 1 1 6 3.5c-1.5 1-2 1.5-2 3.5M12 19v.1"},Ir="M12 2l8 3v6c0 5-3 9-8 11c-5-2-8-6-8-11V5z",Wr={yes:"M8.5 12l2.5 2.5l4.5-5",partly:"M12 7v6M12 16v.1",no:"M3 3l18 18",watched:"M7.5 11.5c2-4 7-4 9 0c-2 4-7 4-9 0zM12 11.5v.1"};function On(s){return c`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${s} /></svg>`}function V(s){return On(jr[s])}function zn(s){return On(Ir+Wr[s])}var Ur=["ok","shaded","bypassed","no_output","weak","overheating","cut_off","limited","low_light","no_data","ground_fault","short_circuit","open_wire"],qr=["switch","input_boolean","light"];var Br={m:.001,k:1e3,M:1e6},Dn=new WeakMap;function D(s,t){return s.devices[t]?.name_by_user??s.devices[t]?.name??""}function Ln(s){let t=Dn.get(s.entities);if(t?.devices===s.devices)return t;let e={};for(let[a,i]of Object.entries(s.entities))i?.platform==="pv_pfd"&&i.device_id&&i.translation_key&&((e[i.device_id]??={})[i.translation_key]=a);let n=Object.entries(e).filter(([a,i])=>i.status&&s.devices[a]).map(([a,i])=>({id:a,entities:i,name:D(s,a),array:s.devices[a]?.via_device_id??"",isString:s.devices[a]?.model==="Solar string"})).sort((a,i)=>a.name.localeCompare(i.name,void 0,{numeric:!0})),r={devices:s.devices,byDevice:e,panels:n};return Dn.set(s.entities,r),r}function A(s){return Ln(s).panels}function N(s,t,e){return s.states[Ln(s).byDevice[t]?.[e]??""]}function ye(s,t){return s.devices[t]?.identifiers[0]?.[1]??""}function de(s){return[...new Set(A(s).map(e=>e.array))].sort((e,n)=>D(s,e).localeCompare(D(s,n)))}function be(s,t,e){return(t?[s?.devices[t]]:Object.values(s?.devices??{})).filter(a=>a?.identifiers.some(([i])=>i==="pv_pfd")).some(a=>a?.disabled_by)?"disabled":t?e:"no_array"}function x(s,t=de(s)[0]){return A(s).filter(e=>e.array===t)}function z(s,t,e){return s.states[t.entities[e]??""]}function we(s){return s.entities.isolate?"voltage":s.entities.power?"power":"current"}function qt(s){return{power:"W",current:"A",voltage:"V"}[we(s)]}function Bt(s){let t=s?.attributes.unit_of_measurement;return typeof t=="string"&&t.length===2?Br[t.charAt(0)]??1:1}function pt(s,t=1){let e=parseFloat(s??"");return Number.isFinite(e)?e*t:void 0}function Fr(s,t=0){return s==="learning"?"learning":t>=10?"checking":s?"unjudged":"ok"}function Nn(s,t){return pt(String(N(s,t,"protection")?.attributes.learned))}function Z(s,t){let e=d=>{let l=z(s,t,d);return pt(l?.state,Bt(l))},n=z(s,t,"status"),r=Ur.find(d=>d===n?.state)??"no_data",a=e("relative_deviation"),i=n?.attributes??{},o=r==="no_output"&&i.reverse_current===!0;return{...t,status:r==="ok"?Fr(i.reason,a):o?"reverse_current":r,output:e(we(t)),unit:qt(t),deviation:e("deviation"),shortfall:a,voltage:e("voltage"),learned:Nn(s,t.array),facts:i,alert:z(s,t,"shading")?.attributes??{}}}function ve(s,t){let e=z(s,t,"status")?.attributes??{};return typeof e.relay=="string"?{entityId:e.relay,inverted:e.relay_inverted===!0}:t.entities.charger?{entityId:t.entities.charger,inverted:!1}:void 0}function mt(s,t){let[e=""]=t.split("."),{state:n="",attributes:r}=s.states[t]??{},a={on:"off",off:"on"}[n];return a&&qr.includes(e)&&!r?.read_only?`${e}.turn_${a}`:void 0}function $e(s,t){let e=["status","shading",we(t),"deviation","relative_deviation","voltage"],n=s.states[ve(s,t)?.entityId??""];return[t.id,t.name,t.isString,n,Nn(s,t.array),...e.map(r=>z(s,t,r))]}var E=_`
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
`,Se=_`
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
`;var gt=["deviation","power","voltage"];var jn={deviation:["var(--good)","var(--warn)","var(--bad)"],power:["#283593","#00acc1","#fdd835"],voltage:["#000","#00f","#0ff","#ff0","#f00"]};function Vr(s,t){let e=Math.min(Math.max(t,0),1)*(s.length-1),n=Math.min(Math.floor(e),s.length-2);return`color-mix(in srgb, ${s[n]}, ${s[n+1]} ${Math.round(100*(e-n))}%)`}function In(s,t){let e=a=>({deviation:a.shortfall,power:a.output,voltage:a.voltage})[s],n=s==="deviation"?30:Math.max(0,...t.map(a=>e(a)??0)),r=s==="deviation"?4:0;return{top:n,unit:{deviation:"%",power:t[0]?.unit??"W",voltage:"V"}[s],gradient:`linear-gradient(to right, ${jn[s].join()})`,colour(a){let i=e(a);return i===void 0?void 0:Vr(jn[s],n?(i-r)/(n-r):0)}}}function ft(s){return s.landscape?[3,2]:[2,3]}function qe(s){let{x:t,y:e}=s??{};return[t,e].every(n=>Number.isInteger(n)&&n>=0&&n<=100)}function Ft(s,t){let[e,n]=ft(s);return t.every(r=>{let[a,i]=ft(r);return s.x>=r.x+a||r.x>=s.x+e||s.y>=r.y+i||r.y>=s.y+n})}function Be(s){let t=Object.values(s),e=n=>Math.max(0,...t.map(r=>(n?r.y:r.x)+ft(r)[n]));return[e(0),e(1)]}function Fe(s,t){let e={};for(let a of s){let i=t[a];i&&Ft(i,Object.values(e))&&(e[a]=i)}let[,n]=Be(e),r=Math.max(4,Math.ceil(Math.sqrt(s.length)));return s.filter(a=>!e[a]).forEach((a,i)=>e[a]={x:2*(i%r),y:n+3*Math.floor(i/r)}),e}function _t(s){let[t,e]=ft(s);return`${s.y+1} / ${s.x+1} / span ${e} / span ${t}`}var Vt=["overheating","reverse_current","ground_fault","open_wire","short_circuit","no_output","bypassed","shaded","cut_off","no_data","weak","checking","learning","unjudged","limited","low_light"];function Gt({status:s,output:t}){return s==="no_data"&&t===void 0}function yt(s,t){let e=Vt.map(a=>({status:a,names:s.filter(i=>i.status===a).map(i=>i.name)})).filter(({names:a})=>a.length),[n]=e;if(!n)return{status:"ok",text:t.say("all_ok")};if(n.names.length===s.length){let{status:a}=n;if(a==="limited"||a==="low_light")return{status:a,text:t.say(`all_${a}`)};if(s.every(Gt))return{status:a,text:t.say("all_no_data")}}let r=e.map(({status:a,names:i})=>{let o=t.say("panel_count",{count:t.number(i.length)});return`${t.say(a)}: ${i.length>3?o:i.join(", ")}`});return{status:n.status,text:r.join(" \xB7 ")}}function Gr(s,t){if(t===void 0)return"\xA0";let e=Math.round(t);return(e>0?"\u2212":e<0?"+":"\xB1")+s.amount(Math.abs(e),"%")}function Wn(s,t,e,n){let r=F({"--colour":e.colour,gridArea:e.area});return c`<button class="tile ${s.status}" style=${r} aria-haspopup="dialog" @click=${n}>
    <span class="name">${s.name}</span>
    <span class="output">${t.amount(s.output,s.unit)}</span>
    <span>${Gr(t,s.shortfall)}</span>
    <span class="status">${V(s.status)} ${t.say(s.status)}</span>
  </button>`}var Un=_`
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
`;var qn="pvPfdPanel",xe=class extends W{static getConfigElement(){return document.createElement("pv-pfd-array-editor")}static getStubConfig(){return{}}setConfig(t){if(Ue("color_by",t.color_by,gt),!Object.values(t.layout??{}).every(qe))throw new Error(`Each place in layout needs whole numbers x and y, from 0 to ${100}`);super.setConfig(t)}getCardSize(){return 2+2*Math.ceil((this.hass?x(this.hass,this.config.array).length:4)/4)}getGridOptions(){return{columns:12,min_columns:6}}get words(){return super.words.about(this.hass?x(this.hass,this.config.array):[])}dependencies(t){let e=x(t,this.config.array);return[e[0]?D(t,e[0].array):t.devices,...e.flatMap(n=>$e(t,n))]}render(){let{hass:t,words:e,config:n}=this,r=t?x(t,n.array).map(l=>Z(t,l)):[],[a]=r;if(!t||!a)return c`<div class="card">${e.say(be(t,n.array,"array_gone"))}</div>`;let i=r.flatMap(l=>l.unit===a.unit?l.output??[]:[]),o=i.length?i.reduce((l,u)=>l+u):void 0,d=yt(r,e);return c`<section class="card">
      <header>
        <h2>${n.title??D(t,a.array)}</h2>
        <span class="total">${a.unit==="V"?"":e.amount(o,a.unit)}</span>
      </header>
      <p class="verdict" role="status">${V(d.status)}<span>${d.text}</span></p>
      ${this.renderTiles(r)} ${this.renderDetail()}
    </section>`}renderTiles(t){let{words:e,config:n}=this,r=n.color_by??"deviation",a=In(r,t),i=t.map(({id:g})=>g),o=n.layout&&Fe(i,n.layout),[d,l]=Be(o??{}),u=({id:g,facts:w})=>o?.[g]?o[g].y*1e3+o[g].x:Number(w.position??0),h=[...t].sort((g,w)=>u(g)-u(w)),p=g=>g.unit==="V"&&!o?String(g.facts.group):"",m=[...new Set(h.map(p))].map(g=>{let w=h.filter(R=>p(R)===g).map(R=>{let y=o?.[R.id],I={colour:a.colour(R),area:y&&_t(y)};return Wn(R,e,I,()=>this.open(R))});return c`${g?c`<h3>${e.say("string",{name:g})}</h3>`:""}
        <div
          class=${o?"placed":"automatic"}
          style=${F({"--columns":d,"--rows":l})}
        >
          ${w}
        </div>`});return c`<div class="deck">${m}</div>
      <div class="legend" aria-hidden="true">
        ${e.say(`by_${r}`)}: ${e.number(0)}
        <span class="ramp" style=${F({background:a.gradient})}></span>
        ${e.amount(a.top,a.unit)}
      </div>`}renderDetail(){if(!this.detail)return"";this.detail.card.hass=this.hass;let t=({target:e})=>e instanceof HTMLDialogElement&&e.close();return c`<dialog aria-label=${this.detail.name} @close=${this.closed} @click=${t}>
      ${this.detail.card}
      <form method="dialog"><button class="plain" autofocus>${this.words.say("close")}</button></form>
    </dialog>`}open(t){let e=document.createElement("pv-pfd-panel-card");e.setConfig({panel:t.id}),this.detail={card:e,name:t.name},history.pushState({[qn]:!0},""),window.addEventListener("popstate",()=>this.renderRoot.querySelector("dialog")?.close(),{once:!0})}closed(){this.detail=void 0,history.state?.[qn]&&history.back()}updated(){let t=this.renderRoot.querySelector("dialog");t&&!t.open&&this.isConnected&&t.showModal()}};xe.styles=[E,Se,Un,_`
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
    `],f([b()],xe.prototype,"detail",2);var ce=class extends W{dependencies(t){return[A(t)]}render(){return this.hass&&this.fields(this.hass)}change(t){let e=Object.entries({...this.config,...t}).filter(([,r])=>r!==void 0),n=Object.fromEntries(e);this.setConfig(n),this.dispatchEvent(new CustomEvent("config-changed",{detail:{config:n},bubbles:!0,composed:!0}))}selectField(t,e,n,r,a){let i=({target:o})=>a(e.find(d=>`${d}`===o.value));return c`<label>
      ${this.words.say(t)}
      <select @change=${i}>
        ${e.some(o=>o===r)?"":c`<option selected disabled></option>`}
        ${e.map(o=>c`<option value=${o} .selected=${o===r}>${n(o)}</option>`)}
      </select>
    </label>`}titleField(){let t=({target:e})=>this.change({title:e.value||void 0});return c`<label>
      ${this.words.say("title")} <input .value=${this.config.title??""} @input=${t} />
    </label>`}};ce.styles=[E,_`
      label {
        display: grid;
        gap: 4px;
        margin-bottom: 14px;
      }
    `];var bt=class extends ce{fields(t){let{words:e,config:n}=this,r=de(t),a=x(t,n.array),i=a.map(({id:o})=>o);return[this.selectField("array",r,o=>D(t,o),n.array??r[0],o=>this.change({array:o,layout:void 0})),this.titleField(),this.selectField("colour_by",gt,o=>e.say(`by_${o}`),n.color_by??"deviation",o=>this.change({color_by:o})),this.selectField("layout",["automatic","own"],o=>e.say(`layout_${o}`),n.layout?"own":"automatic",o=>this.change({array:a[0]?.array,layout:o==="own"?Fe(i,{}):void 0})),n.layout&&c`<pv-pfd-layout-editor
          .panels=${a}
          .layout=${Fe(i,n.layout)}
          .words=${e}
          @layout-changed=${o=>this.change({layout:o.detail})}
        ></pv-pfd-layout-editor>`]}};var ke=26,Bn=4,G=class extends k{constructor(){super(...arguments);this.panels=[];this.layout={};this.words=new S}render(){let[e,n]=Be(this.layout),r=F({"--columns":Math.max(e+Bn,12),"--rows":n+Bn});return c`<div class="scroller">
        <div class="board" style=${r}>${this.panels.map(a=>this.renderPanel(a))}</div>
      </div>
      <p class="note">${this.words.say("layout_help")}</p>
      <p>
        <button class="plain" ?disabled=${!this.chosen} @click=${this.turn}>${this.words.say("turn")}</button>
      </p>`}renderPanel({id:e,name:n}){let r=e===this.chosen?this.drag?.to:void 0,a=r??this.layout[e]??{x:0,y:0},i={name:n,column:`${a.x+1}`,row:`${a.y+1}`};return c`<button
      class="panel ${r&&!this.fits(r)?"blocked":""}"
      style=${F({gridArea:_t(a)})}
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
    </button>`}get place(){return this.layout[this.chosen??""]}grab(e,n,r){e.currentTarget.setPointerCapture(e.pointerId),this.chosen=n,this.drag={fromX:e.clientX,fromY:e.clientY,to:r}}move(e){let{drag:n,place:r}=this;if(!n||!r)return;let a=Math.max(r.x+Math.round((e.clientX-n.fromX)/ke),0),i=Math.max(r.y+Math.round((e.clientY-n.fromY)/ke),0);this.drag={...n,to:{...r,x:a,y:i}}}drop(){let e=this.drag?.to;this.drag=void 0,e&&e!==this.place&&this.fits(e)&&this.put(e)}step(e){let n=ht[e.key];if(n&&this.place)this.slide({...this.place,x:this.place.x+n[0],y:this.place.y+n[1]},n);else if(e.key.toLowerCase()==="r")this.turn();else return;e.preventDefault(),e.stopPropagation()}turn(){if(!this.place)return;let{x:e,y:n,landscape:r}=this.place;this.slide(r?{x:e,y:n}:{x:e,y:n,landscape:!0},[0,1])}slide(e,[n,r]){let a=e;for(;qe(a)&&!this.fits(a);)a={...a,x:a.x+n,y:a.y+r};this.fits(a)&&this.put(a)}fits(e){let n=Object.entries(this.layout).flatMap(([r,a])=>r===this.chosen?[]:a);return qe(e)&&Ft(e,n)}put(e){this.dispatchEvent(new CustomEvent("layout-changed",{detail:{...this.layout,[this.chosen??""]:e}}))}};G.styles=[E,_`
      .scroller {
        overflow: auto;
        contain: inline-size;
      }
      .board {
        display: grid;
        grid-template: repeat(var(--rows), ${ke}px) / repeat(var(--columns), ${ke}px);
        width: max-content;
        background: radial-gradient(var(--muted) 1px, transparent 1.5px) 0 0 / ${ke}px ${ke}px;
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
    `],f([v({attribute:!1})],G.prototype,"panels",2),f([v({attribute:!1})],G.prototype,"layout",2),f([v({attribute:!1})],G.prototype,"words",2),f([b()],G.prototype,"chosen",2),f([b()],G.prototype,"drag",2);var[Yr,Zr]=[30,2e3];function U(s,t,e){let[n,r]=t.split(".");return s.callWS({type:"call_service",domain:n,service:r,service_data:e})}async function Kt(s,t,e=Yr){try{return await s.callWS({...t})}catch(n){if(typeof n.code=="string"||e<=1)throw n;return await new Promise(r=>setTimeout(r,Zr)),Kt(s,t,e-1)}}async function Qr(s,t){let{translation_domain:e,translation_key:n}=t,r=e&&await s.loadBackendTranslation("exceptions",e).catch(()=>{});return r&&r(`component.${e}.exceptions.${n}.message`,t.translation_placeholders)||(t.message??t.body?.message??new S(s).say("not_done"))}var T=class{constructor(t,e=()=>""){this.host=t;this.situation=e;this.busy=!1;this.outcome="";this.failed=!1;this.saidIn=""}async run(t,e=""){let{hass:n}=this.host;if(!(!n||this.busy)){this.show(!0,"",!1);try{await t(n),await new Promise(r=>setTimeout(r)),this.show(!1,e,!1)}catch(r){this.show(!1,await Qr(n,r),!0)}await this.host.updateComplete,this.outcome&&this.host.renderRoot.querySelector(".outcome")?.focus()}}forget(){this.show(this.busy,"",!1)}show(t,e,n){Object.assign(this,{busy:t,outcome:e,failed:n,saidIn:JSON.stringify([this.situation()])}),this.host.requestUpdate()}render(){return JSON.stringify([this.situation()])!==this.saidIn&&(this.outcome=""),this.outcome&&c`<p class="outcome ${this.failed?"failed":""}" role="alert" tabindex="-1">${this.outcome}</p>`}};var Xr={frozen:"why_frozen",isolated:"why_isolated",open_circuit:"why_open_circuit",string_fault:"why_string_fault",awaiting_reconnection:"why_awaiting",switched_off:"why_switched_off",settling:"why_settling",charger_limited:"why_limited",limit_inferred:"why_limit_inferred",charger_off:"why_charger_off",zero_output:"why_no_output",low_light:"why_low_light",no_reference:"why_no_reference",sun_unknown:"why_sun_unknown",not_a_panel:"why_not_a_panel",no_judge:"why_no_judge"},Jr={battery:"why_limited_battery",export_limit:"why_limited_export",inverter:"why_limited_inverter"},es={none:"move_shadow",watching:"left_watching",low_risk:"left_low_risk",battery_low:"left_battery_low",learning:"left_learning",worn:"left_worn",other_automation:"left_to_other",failed_test:"left_failed_test",not_saved:"left_not_saved",cut_off:"being_cut_off"},ts=2;function wt(s,t,e){let n=Date.parse(s?.state??""),{end:r,loss:a}=s?.attributes??{};return Number.isNaN(n)||typeof r!="string"||typeof a!="number"?"":t.say(e?"next_shadow":"shade_expected",{name:e??"",start:t.time(n),end:t.time(Date.parse(r),!1),percent:t.amount(a,"%")})}function Yt({learned:s=100},t){let e=s<100?"learning_progress":"learning_new_light";return t.say(e,{percent:t.amount(s,"%")})}function Zt({facts:s,output:t}){if(s.protection==="switched_off")return!t;let e=s.cut_for||s.unprotected==="switch_open"||s.protection==="kept_off"||s.protection==="testing";return s.reason==="switched_off"&&!e}function ns({name:s,facts:t,output:e,unit:n},r){if(t.switch_is===null)return r.say("kept_off_unknown",{name:s});let a=t.switch_is==="closed"?"kept_off_still_on":"why_kept_off";return r.say(a,{name:s,output:r.amount(e,n)})}function rs({name:s,facts:t,output:e,unit:n},r){if(e===void 0)return r.say("why_no_data",{name:s});let a=Number(t.rated_power),i=n==="W"&&a>0&&e>ts*a;return r.say(i?"why_over_rating":"why_not_believed",{name:s,output:r.amount(e,n),rating:r.amount(a,"W")})}function Fn({name:s,facts:t,alert:e,shortfall:n},r,a){let i=typeof e.shortfall=="number"?e.shortfall:n;if(i===void 0)return r.say("alert_on",{name:s});let o=[...t.compared_with??[]].sort(),d=o.length&&o.length===t.compared_with_count;return r.say(a,{name:s,percent:r.amount(i,"%"),peers:d?r.list(o):r.say("neighbours"),time:r.moment(e.since??t.since)})}function ss(s,t){let{name:e,status:n,facts:r,alert:a}=s,i=(l,u={})=>t.say(l,{name:e,time:t.moment(r.since),...u});if(n==="overheating")return[i("why_overheating")];if(n==="reverse_current")return[i("why_reverse_current")];if(r.protection==="kept_off")return[ns(s,t)];if(r.protection==="testing")return[i("why_testing")];if(n==="ground_fault"||n==="short_circuit"||n==="open_wire")return[i("why_fault",{fault:t.say(n)})];let o={low:"risk_low",high:"risk_high"}[String(a.risk)];if(r.reason==="resting"){let l=a.next_test?"next_test":"why_resting",u=r.switch_is==="closed"?"not_cut_off":l,h=o==="risk_high"?i("rest_hot_spot"):void 0;return[Fn(s,t,"was_shaded"),h,i(u,{time:t.moment(a.next_test)})]}if(n==="bypassed"||n==="shaded"){let l=n==="bypassed"?"diode":o,u=s.unit==="V"?"move_shadow":es[String(r.protection)];return[Fn(s,t,"below_since"),l&&i(l),u&&i(u)]}if(r.cut_for==="neighbour"&&r.switch_is==="open")return[i("why_shared_switch")];if(r.unprotected==="switch_open")return[i("why_switch_open")];if(Zt(s))return[i("why_switched_off")];if(r.reason==="learning")return[i("why_learning"),Yt(s,t)];let d=Jr[String(r.limited_by)]??Xr[String(r.reason)];return d?[i(d)]:n==="no_data"?[rs(s,t)]:n==="no_output"||n==="weak"?[i(`why_${n}`)]:[i(n==="checking"?"watching":"keeps_up",{percent:t.amount(s.shortfall,"%")})]}function Ve(s,t){let{paused_until:e,not_shade_at:n}=s.facts;return[...ss(s,t.about([s])),e&&t.say("paused_until",{time:t.moment(e)}),n&&t.say("excused",{time:t.moment(n)})].filter(Boolean).join(" ")}var as=["reset_overheating","return_to_string"];function is(s,t,e){if(as.some(a=>a===t))return["button.press",{entity_id:e.entities[t]}];if(t!=="switch_on")return[`pv_pfd.${t}`,{device_id:e.id}];let n=e.facts.switch??ve(s,e)?.entityId??"",r=mt(s,n);return r?[r,{entity_id:n}]:void 0}function os(s){let{status:t,facts:e,alert:n,entities:r}=s;if(t==="overheating")return[["reset_overheating"],[]];if(s.unit==="V")return[e.reason==="isolated"?["return_to_string"]:[],[]];let a=e.protection==="kept_off",i=a||!!e.paused_until,o=!!n.since&&!i,d=r.next_shade!==void 0,l=(u,h)=>u?[h]:[];return[[...l(Zt(s)&&e.switch_is!=="closed","switch_on"),...l(o&&e.reason==="resting"||e.unprotected==="switch_open","retest"),...l(o,"pause"),...l(o&&d&&n.loss!=="step"&&n.loss!=="total","not_shade"),...l(i,a?"resume":"end_pause"),...l(e.not_shade_at,"undo_not_shade")],[...l(!o&&!i,"pause"),...l(e.switch&&!a,"keep_off"),...l(d,"relearn")]]}var Q=class extends k{constructor(){super(...arguments);this.showsAll=!1;this.asksFirst=!1;this.errand=new T(this,()=>{let{reason:e,protection:n,paused_until:r,not_shade_at:a}=this.panel?.facts??{};return[e,n,r,a,this.panel?.alert.since]})}give(e,[n,r],a){this.asksFirst=e==="relearn"&&!this.asksFirst,!this.asksFirst&&this.errand.run(i=>U(i,n,r),a.say(`done_${e}`))}render(){let{hass:e,panel:n}=this;if(!n||!e?.user?.is_admin)return"";let r=new S(e).about([n]),[a,i]=os(n),o=l=>{let u=is(e,l,n);return u&&c`<button class="plain" @click=${()=>this.give(l,u,r)}>
          ${r.say(l==="relearn"&&this.asksFirst?"relearn_sure":`answer_${l}`)}
        </button>`},d=c`<button
      class="plain"
      aria-expanded=${this.showsAll}
      @click=${()=>[this.showsAll,this.asksFirst]=[!this.showsAll,!1]}
    >
      ${r.say(this.showsAll?"fewer":"more")}
    </button>`;return c`<div class="buttons" role="group" aria-label=${r.say("answers",{name:n.name})}>
        ${a.map(o)} ${i.length?d:""} ${this.showsAll?i.map(o):""}
      </div>
      ${this.asksFirst?c`<p class="note" role="alert">${r.say("relearn_warning")}</p>`:""}
      ${this.errand.render()}`}};Q.styles=[E,_`
      .buttons:has(button) {
        margin-top: 10px;
      }
    `],f([v({attribute:!1})],Q.prototype,"hass",2),f([v({attribute:!1})],Q.prototype,"panel",2),f([b()],Q.prototype,"showsAll",2),f([b()],Q.prototype,"asksFirst",2);var H=class{constructor(t,e,n=()=>!0){this.host=t;this.message=e;this.isWhole=n;this.failed=!1;this.asked="";t.addController(this)}hostConnected(){this.asked&&this.load()}hostDisconnected(){window.clearTimeout(this.timer)}hostUpdate(){this.host.hass&&JSON.stringify(this.message()??null)!==this.asked&&([this.value,this.failed]=[void 0,!1],this.load())}async load(){let t=this.message(),e=this.asked=JSON.stringify(t??null);if(!t)return;let n=await this.host.hass?.callWS(t).catch(()=>{});e!==this.asked||!this.host.isConnected||([this.value,this.failed]=[n??this.value,!n],window.clearTimeout(this.timer),this.timer=window.setTimeout(()=>{this.load()},n&&this.isWhole(n)?3e5:5e3),this.host.requestUpdate())}};var P=36e5,ls=24*P;function Vn(s,t,e){return s.callWS({type:"history/history_during_period",start_time:new Date(e).toISOString(),entity_ids:t,minimal_response:!0,no_attributes:!0})}function ds(s,t,e,n){return e>=n?Promise.resolve({}):s.callWS({type:"recorder/statistics_during_period",start_time:new Date(e).toISOString(),end_time:new Date(n).toISOString(),statistic_ids:t,period:"5minute",types:["mean"]})}async function Gn(s,t,e){let n=Date.now(),r=n-Math.min(e,ls),a=[we(t),"deviation"].flatMap(h=>t.entities[h]??[]),i=t.entities.status??"",[o,d,l]=await Promise.all([Vn(s,a,r),ds(s,a,n-e,r),Vn(s,[i],n-e)]),u=h=>{let p=t.entities[h]??"",m=Bt(z(s,t,h));return(d[p]??[]).flatMap(({start:w,end:R,mean:y})=>[[w,typeof y=="number"?y*m:void 0],[Math.min(R,r),void 0]]).concat((o[p]??[]).map(({s:w,lu:R})=>[R*1e3,pt(w,m)]))};return{output:u(we(t)),deviation:u("deviation"),status:(l[i]??[]).map(({s:h,lu:p})=>[p*1e3,h])}}function Qt(s,t,e,n){let r=s[s.length-1];for((!r||r[1]!==e)&&s.push([Math.max(t,r?.[0]??t),e]);(s[1]?.[0]??t)<t-n;)s.shift()}function Kn(s,t,e,n){Qt(s.output,e,t.output,n),Qt(s.deviation,e,t.deviation,n),Qt(s.status,e,t.status,n)}function Xt(s,t,e,n){let r=(e-t)/n,a=Array.from({length:n},()=>({sum:0,weight:0}));return s.forEach(([i,o],d)=>{let l=s[d+1]?.[0]??e;if(o!==void 0)for(let u=Math.max(Math.floor((i-t)/r),0);t+u*r<l;u++){let h=a[u];if(!h)break;let p=Math.min(l,t+(u+1)*r)-Math.max(i,t+u*r);h.sum+=o*p,h.weight+=p}}),a.map(({sum:i,weight:o})=>o>0?i/o:void 0)}var cs=3;function us({start:s,hours:t},e){let n=new Map;return t.forEach(([r,a,i,o],d)=>{if(!r&&!n.size)return;let l=1e3*s+d*P,u=Math.floor((l+e.zoneOffset(l))/P),h=n.get(Math.floor(u/24))??[],p=h[u%24]??={time:l,watched:0,shaded:0,cost:0};p.watched+=r,p.shaded+=a,p.cost+=i+o,n.set(Math.floor(u/24),h)}),[...n.values()].reverse()}var X=class extends k{constructor(){super(...arguments);this.panel="";this.unit="W";this.hours=new H(this,()=>({type:"pv_pfd/calendar",device_id:this.panel}))}render(){let e=new S(this.hass).about(this.hass?A(this.hass).filter(({id:m})=>m===this.panel):[]),{value:n,failed:r}=this.hours;if(!n)return c`<p class="note">${e.say(r?"load_failed":"loading")}</p>`;this.sorted?.from!==n&&(this.sorted={from:n,days:us(n,e)});let{days:a}=this.sorted,i=[...Array(24).keys()].filter(m=>a.some(g=>g[m]?.watched)),[o,d]=[i[0],i[i.length-1]];if(o===void 0||d===void 0)return c`<p class="note">${e.say("no_calendar")}</p>`;let l=[...Array(24).keys()].slice(o,d+1),u=m=>c`<th scope="col"><span class=${m%cs?"unseen":"hour"}>${m}</span></th>`,h=m=>{let g=ht[m.key];if(!g)return;m.preventDefault();let[w,R]=this.chosen??[-g[1],o-g[0]];this.chosen=[Math.min(Math.max(w+g[1],0),a.length-1),Math.min(Math.max(R+g[0],o),d)]},p=this.chosen&&a[this.chosen[0]]?.[this.chosen[1]];return c`<table tabindex="0" aria-label=${e.say("calendar_label")} @keydown=${h}>
        <tr>
          <th scope="col" class="day"><span class="unseen">${e.say("day")}</span></th>
          ${l.map(u)}
          <th scope="col" class="cost">${e.say("cost")}</th>
        </tr>
        ${a.map((m,g)=>this.renderDay(m,g,l,e))}
      </table>
      <p class="note" role="status">
        ${p?`${e.date(p.time)}, ${e.time(p.time,!1)}: ${this.describe(p,e)}`:e.say("calendar_help")}
      </p>`}describe(e,n){if(!e.shaded)return n.say(e.watched?"hour_clear":"hour_unwatched");let r=n.number(Math.ceil(e.shaded));return n.say("hour_shaded",{minutes:r,cost:n.energy(e.cost,this.unit)})}renderDay(e,n,r,a){let i=e.reduce((d,l)=>d+(l?.cost??0),0),o=r.map(d=>{let l=e[d],u=l?l.shaded?"shaded":l.watched?"clear":"unwatched":"",h=()=>this.chosen=[n,d];return c`<td
        class="${u} ${this.chosen?.[0]===n&&this.chosen[1]===d?"chosen":""}"
        style=${F({"--share":`${Math.min(Math.max((l?.shaded??0)/.6,15),100)}%`})}
        @pointerenter=${h}
        @click=${h}
      >
        <span class="unseen">${l?this.describe(l,a):""}</span>
      </td>`});return c`<tr>
      <th scope="row">${a.date(e.find(Boolean)?.time??0)}</th>
      ${o}
      <td class="cost">${i?a.energy(i,this.unit):"\u2013"}</td>
    </tr>`}};X.styles=[E,_`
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
    `],f([v({attribute:!1})],X.prototype,"hass",2),f([v()],X.prototype,"panel",2),f([v()],X.prototype,"unit",2),f([b()],X.prototype,"chosen",2);var vt=[1,24,168],$t=["history","sky","calendar"],hs=5*6e4,J=class extends W{constructor(){super(...arguments);this.recorderFailed=!1;this.errand=new T(this,()=>this.hass&&this.position(this.hass));this.loaded="";this.drawnAt=0}static getConfigElement(){return document.createElement("pv-pfd-panel-editor")}static getStubConfig(e){return{panel:A(e)[0]?.id}}setConfig(e){Ue("hours",e.hours,vt),Ue("view",e.view,$t),this.chosenHours=this.chosenView=void 0,super.setConfig(e)}getCardSize(){return 8}getGridOptions(){return{columns:12,min_columns:9}}get hours(){return this.chosenHours??this.config.hours??24}find(e){return A(e).find(({id:n})=>n===(this.config.panel??n))}position(e){let n=this.find(e);return e.states[(n&&ve(e,n)?.entityId)??""]?.state}get words(){let e=this.hass&&this.find(this.hass);return super.words.about(e?[e]:[])}dependencies(e){let n=this.find(e);return n?[...$e(e,n),z(e,n,"next_shade")]:[e.devices]}willUpdate(){let{hass:e}=this,n=e&&this.find(e);if(!e||!n)return;let r=JSON.stringify([n.entities,this.hours]);r!==this.loaded&&(this.history=void 0),(r!==this.loaded||Date.now()-this.drawnAt>hs)&&this.load(e,n,r),this.drawnAt=Date.now(),this.history&&Kn(this.history,Z(e,n),this.drawnAt,this.hours*P)}async load(e,n,r){this.loaded=r;let a=await Gn(e,n,this.hours*P).catch(()=>{});r===this.loaded&&(this.recorderFailed=!a,this.history=a??this.history??{output:[],deviation:[],status:[]})}render(){let{hass:e,words:n,config:r}=this,a=e&&this.find(e);if(!e||!a)return c`<div class="card">${n.say(be(e,r.panel,"panel_gone"))}</div>`;let i=Z(e,a),o=i.entities.next_shade!==void 0,d=(o?this.chosenView??r.view:void 0)??"history",l=wt(z(e,i,"next_shade"),n),u=vt.map(p=>c`<button
          class="plain"
          aria-pressed=${d==="history"&&p===this.hours}
          @click=${()=>[this.chosenHours,this.chosenView]=[p,"history"]}
        >
          ${n.say(`hours_${p}`)}
        </button>`),h=(o?$t.slice(1):[]).map(p=>c`<button class="plain" aria-pressed=${p===d} @click=${()=>this.chosenView=p}>
          ${n.say(p)}
        </button>`);return c`<section class="card">
      <header>
        <h2>${r.title??i.name}</h2>
        <span class="total">${n.amount(i.output,i.unit)}</span>
      </header>
      <p class="verdict">${V(i.status)}<span>${Ve(i,n)}</span></p>
      ${this.renderView(e,i,d)}
      <footer>
        <div role="group" aria-label=${n.say("period")}>${u}${h}</div>
        ${this.renderSwitch(e,i)}
      </footer>
      ${l?c`<p class="note">${l}</p>`:""}
      ${this.recorderFailed&&d==="history"?c`<p class="note">${n.say("history_failed")}</p>`:""}
      ${this.errand.render()}
      <pv-pfd-answers .hass=${e} .panel=${i}></pv-pfd-answers>
    </section>`}renderView(e,n,r){return r==="sky"?c`<pv-pfd-sky .hass=${e} .panel=${n.id}></pv-pfd-sky>`:r==="calendar"?c`<pv-pfd-calendar .hass=${e} .panel=${n.id} .unit=${n.unit}></pv-pfd-calendar>`:this.history?c`<pv-pfd-chart
      .history=${this.history}
      .end=${this.drawnAt}
      .span=${this.hours*P}
      .unit=${n.unit}
      .words=${this.words}
    ></pv-pfd-chart>`:c`<div class="loading">${this.words.say("loading")}</div>`}renderSwitch(e,n){let r=ve(e,n);if(!r||!e.user?.is_admin)return"";let a=this.position(e),i=a==="on"||a==="off",o=i&&a==="on"!==r.inverted,d=mt(e,r.entityId),l=()=>d&&this.errand.run(u=>U(u,d,{entity_id:r.entityId}));return c`<label>
      <span aria-hidden="true">${this.words.say(i?"connected":"switch_unknown")}</span>
      <button
        role="switch"
        aria-label=${this.words.say("switch_label",{name:n.name})}
        aria-checked=${o}
        ?disabled=${!d}
        @click=${l}
      ></button>
    </label>`}};J.styles=[E,Se,_`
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
    `],f([b()],J.prototype,"chosenHours",2),f([b()],J.prototype,"chosenView",2),f([b()],J.prototype,"history",2),f([b()],J.prototype,"recorderFailed",2);var ps={shaded:"shaded",bypassed:"shaded",cut_off:"cut_off",limited:"limited"},ms=[1/6,1/4,1/2,1,3,6,12,24,48].map(s=>s*P);function Yn(s,t,e,n){let r=Xt(s.deviation,t,e,n);return Xt(s.output,t,e,n).map((a,i)=>{let o=r[i],d=a===void 0||o===void 0?void 0:Math.max(a+o,0);return{time:t+(i+.5)*(e-t)/n,actual:a,expected:d}})}function Zn(s,t,e){return s.status.flatMap(([n,r],a)=>{let i=ps[r??""],o=s.status[a+1]?.[0]??e;return i&&o>t?{kind:i,from:Math.max(n,t),to:o}:[]})}function Jt(s,t){let e=[[]];for(let n of s)n[t]===void 0?e.push([]):e[e.length-1]?.push(n);return e.filter(n=>n.length)}function Qn(s){let t=10**Math.floor(Math.log10(s/4)),e=t*([1,2,5].find(n=>n*t*4>=s)??10);return Array.from({length:Math.ceil(s/e)+1},(n,r)=>r*e)}function Xn(s,t,e,n){let r=ms.find(i=>(t-s)/i<=e)??96*P,a=Math.ceil((s+n)/r)*r-n;return Array.from({length:Math.floor((t-a)/r)+1},(i,o)=>a+o*r)}var Ge=170,[ee,St,xt,gs]=[38,4,8,20],Jn=60,fs={ArrowLeft:-1,ArrowRight:1,PageUp:-10,PageDown:10},j=class extends k{constructor(){super(...arguments);this.history={output:[],deviation:[],status:[]};this.end=0;this.span=P;this.unit="W";this.words=new S;this.width=300;this.resizes=new ResizeObserver(()=>requestAnimationFrame(()=>this.width=this.clientWidth||this.width))}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect()}get count(){return Math.max(Math.round((this.width-ee-St)/2),10)}x(e){return ee+(1-(this.end-e)/this.span)*(this.width-ee-St)}render(){let{words:e,end:n,count:r}=this,a=Yn(this.history,n-this.span,n,r);if(a.filter(({actual:l})=>l!==void 0).length<2)return c`<div class="empty">${e.say("no_history")}</div>`;let i=Zn(this.history,n-this.span,n),o=a[this.cursor??-1],d=this.describe(o??a[r-1],i);return c`<div
        class="plot"
        role="slider"
        tabindex="0"
        aria-label=${e.say("chart")}
        aria-valuemin="0"
        aria-valuemax=${r-1}
        aria-valuenow=${this.cursor??r-1}
        aria-valuetext=${d}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${l=>l.pointerType==="mouse"&&(this.cursor=void 0)}
        @blur=${()=>this.cursor=void 0}
        @keydown=${this.step}
      >
        <svg width=${this.width} height=${Ge} aria-hidden="true">
          ${this.draw(a,i,o)}
        </svg>
      </div>
      <div class="key" aria-hidden="true">
        ${o?c`<b>${d}</b>`:this.renderKey(i)}
      </div>`}draw(e,n,r){let{words:a,end:i,span:o}=this,d=Math.max(...e.map(({actual:y,expected:I})=>Math.max(y??0,I??0))),l=Qn(Math.max(d,this.unit==="W"?10:3)),u=Ge-gs,h=(y=0)=>u-Math.max(y,0)/Math.max(...l)*(u-xt),p=(y,I)=>y.map(q=>`${this.x(q.time).toFixed(1)},${h(I(q)).toFixed(1)}`).join(" "),m=y=>Jt(e,y).map(I=>`M${p(I,q=>q[y])}h0`),g=Jt(e,"expected").map(y=>`M${p(y,({actual:q=0,expected:gr=0})=>Math.max(q,gr))} ${p(y.reverse(),({actual:q})=>q)}z`),w=Xn(i-o,i,o>24*P?Math.min((this.width-ee)/36,7):(this.width-ee)/Jn,a.zoneOffset(i)).filter(y=>this.x(y)<this.width-Jn/2.5),R=y=>o>24*P?a.weekday(y):a.time(y,!1);return O`
      <defs>
        <pattern id="cut_off" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" /></pattern>
        <pattern id="limited" width="5" height="5" patternUnits="userSpaceOnUse"><circle cx="2" cy="2" r="1" /></pattern>
      </defs>
      ${n.map(({kind:y,from:I,to:q})=>O`<rect class=${y} x=${this.x(I)} y=${xt}
          width=${Math.max(this.x(q)-this.x(I),1)} height=${u-xt} />`)}
      ${l.map(y=>O`<path class="rule" d="M${ee} ${h(y)}H${this.width-St}" />
          <text x=${ee-5} y=${h(y)+4} text-anchor="end">${a.number(y)}</text>`)}
      ${w.map(y=>O`<text x=${this.x(y)} y=${Ge-4} text-anchor="middle">${R(y)}</text>`)}
      <path class="gap" d=${g.join("")} />
      <path class="expected" d=${m("expected").join("")} />
      <path class="actual" d=${m("actual").join("")} />
      ${r?O`<path class="cursor" d="M${this.x(r.time)} ${xt}V${u}" />`:""}`}renderKey(e){let n=[...new Set(e.map(({kind:a})=>a))],r=(a,i)=>c`<span><svg width="18" height="12">${a}</svg>${i}</span>`;return[r(O`<path class="actual" d="M1 6h16" />`,`${this.words.say("actual")} (${this.unit})`),r(O`<path class="expected" d="M1 6h16" />`,this.words.say("expected")),...n.map(a=>r(O`<rect class=${a} width="18" height="12" />`,this.words.say(a)))]}describe(e,n){let{words:r,unit:a}=this;if(!e)return"";let i=n.find(({from:d,to:l})=>d<=e.time&&e.time<l);return[...[r.time(e.time),`${r.say("actual")} ${r.amount(e.actual,a)}`,`${r.say("expected")} ${r.amount(e.expected,a)}`],...i?[r.say(i.kind)]:[]].join(" \xB7 ")}point(e){let n=(e.clientX-this.getBoundingClientRect().left-ee)/(this.width-ee-St);this.moveTo(Math.floor(n*this.count))}step(e){let n=fs[e.key];n!==void 0&&(e.preventDefault(),this.moveTo((this.cursor??this.count-1)+n))}moveTo(e){this.cursor=Math.min(Math.max(e,0),this.count-1)}};j.styles=[E,_`
      :host {
        contain: inline-size;
        font-size: 0.86em;
      }
      .plot {
        height: ${Ge}px;
        direction: ltr;
        touch-action: pan-y;
      }
      .empty {
        display: grid;
        place-items: center;
        height: ${Ge+44}px;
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
    `],f([v({attribute:!1})],j.prototype,"history",2),f([v({attribute:!1})],j.prototype,"end",2),f([v({attribute:!1})],j.prototype,"span",2),f([v({attribute:!1})],j.prototype,"unit",2),f([v({attribute:!1})],j.prototype,"words",2),f([b()],j.prototype,"width",2),f([b()],j.prototype,"cursor",2);var kt=class extends ce{fields(t){let{words:e,config:n}=this,r=A(t).map(({id:a})=>a);return[this.selectField("panel",r,a=>`${D(t,a)} (${D(t,t.devices[a]?.via_device_id??"")})`,n.panel??r[0],a=>this.change({panel:a})),this.titleField(),this.selectField("period",vt,a=>e.say(`hours_${a}`),n.hours??24,a=>this.change({hours:a})),this.selectField("view",$t,a=>e.say(a),n.view??"history",a=>this.change({view:a}))]}};var ys=3*P,en=40,tn=5;function At({side:s,loss:t},e){let n=r=>`M${r%s} ${Math.floor(r/s)}h1v1h-1z`;return t.map((r,a)=>r!==null&&e(r,a)?n(a):"").join("")}var ue=class extends k{constructor(){super(...arguments);this.panel="";this.map=new H(this,()=>({type:"pv_pfd/sky_chart",device_id:this.panel}))}render(){let{value:e,failed:n}=this.map,r=new S(this.hass);if(!e)return c`<p class="note">${r.say(n?"load_failed":"loading")}</p>`;let a=e.side/2,i=e.side+2*tn,o=r.say(e.from_bow?"boat_sides":"compass").split(","),d=(l,u)=>c`<li><i class=${l}></i>${u}</li>`;return c`<svg
        viewBox="${-tn} ${-tn} ${i} ${i}"
        role="img"
        aria-label=${r.say("sky_label")}
      >
        <pattern id="dots" width="2" height="2" patternUnits="userSpaceOnUse">
          <circle cx="1" cy="1" r="0.25" />
        </pattern>
        <circle cx=${a} cy=${a} r=${a} fill="url(#dots)" />
        <path class="clear" d=${At(e,l=>l===0)} />
        <path class="thin" d=${At(e,l=>l>0&&l<en)} />
        <path class="deep" d=${At(e,l=>l>=en)} />
        <path class="inferred" d=${At(e,(l,u)=>e.inferred.includes(u))} />
        ${[1,2,3].map(l=>O`<circle class="ring" cx=${a} cy=${a} r=${a*l/3} />`)}
        ${o.map((l,u)=>O`<text transform="rotate(${90*u} ${a} ${a}) translate(${a} -2.6)
              rotate(${e.from_bow&&u%2?0:-90*u})">${l}</text>`)}
        ${this.renderSun(e,r)}
      </svg>
      <ul>
        ${d("deep",`${r.say("shaded")}, \u2265 ${r.amount(en,"%")}`)}
        ${d("thin",r.say("shaded"))} ${d("clear",r.say("sky_clear"))}
        ${d("never",r.say("sky_unseen"))} ${d("sun",r.say("sky_path"))}
      </ul>`}renderSun(e,n){let r=e.path.map(([d,l,u])=>({at:1e3*d,x:u+.5,y:l+.5})),a=n.zoneOffset(Date.now()),i=r.filter(({at:d})=>(d+a)%ys===0),o=r.find(({at:d})=>Math.abs(d-Date.now())<3e5);return O`<polyline points=${r.map(({x:d,y:l})=>`${d},${l}`).join(" ")} />
      ${i.map(({at:d,x:l,y:u})=>O`<circle class="hour" cx=${l} cy=${u} r="0.7" />
            <text class="time" x=${l} y=${u+3.4}>${n.time(d,!1)}</text>`)}
      ${o?O`<circle class="now" cx=${o.x} cy=${o.y} r="1.7" />`:""}`}};ue.styles=[E,_`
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
    `],f([v({attribute:!1})],ue.prototype,"hass",2),f([v()],ue.prototype,"panel",2);var bs=8;function er(s){let t=de(s);return{type:"sections",max_columns:2,sections:(t.length?t:[void 0]).flatMap(n=>{let r=x(s,n),a={type:"custom:pv-pfd-array-card",array:n,grid_options:{columns:"full"}},i=r.length>bs?[]:r;return[{type:"grid",column_span:2,cards:[a]},...i.map(({id:o})=>({type:"grid",cards:[{type:"custom:pv-pfd-panel-card",panel:o}]}))]})}}var Et=class extends HTMLElement{static generate(t,e){return er(e)}},Ke=class extends HTMLElement{static generate(t,e){return{views:[{title:new S(e).say("solar"),...er(e)}]}}};Ke.noEditor=!0;var ws={"pv-pfd-chart":j,"pv-pfd-answers":Q,"pv-pfd-calendar":X,"pv-pfd-sky":ue,"pv-pfd-panel-card":J,"pv-pfd-panel-editor":kt,"pv-pfd-array-card":xe,"pv-pfd-array-editor":bt,"pv-pfd-layout-editor":G,"ll-strategy-dashboard-pv-pfd":Ke,"ll-strategy-view-pv-pfd":Et};function nn(s,t){let e=()=>new S(document.querySelector("home-assistant")?.hass);return{...t,get name(){return e().say(`${s}_name`)},get description(){return e().say(`${s}_description`)}}}function vs(s,t){let e=A(s).find(({id:n})=>n===s.entities[t]?.device_id);return e?{config:{type:"custom:pv-pfd-panel-card",panel:e.id}}:null}function rn(s){for(let[t,e]of Object.entries(s))customElements.get(t)||customElements.define(t,e)}var $s=!customElements.get("pv-pfd-array-card");rn(ws);$s&&((window.customCards??=[]).push(nn("array",{type:"pv-pfd-array-card",preview:!0}),nn("panel",{type:"pv-pfd-panel-card",preview:!0,getEntitySuggestion:vs})),(window.customStrategies??=[]).push(nn("strategy",{type:"pv-pfd",strategyType:"dashboard"})));var{I:Ss}=xn,tr=s=>s;var nr=()=>document.createComment(""),Ae=(s,t,e)=>{let n=s._$AA.parentNode,r=t===void 0?s._$AB:t._$AA;if(e===void 0){let a=n.insertBefore(nr(),r),i=n.insertBefore(nr(),r);e=new Ss(a,i,s,s.options)}else{let a=e._$AB.nextSibling,i=e._$AM,o=i!==s;if(o){let d;e._$AQ?.(s),e._$AM=s,e._$AP!==void 0&&(d=s._$AU)!==i._$AU&&e._$AP(d)}if(a!==r||o){let d=e._$AA;for(;d!==a;){let l=tr(d).nextSibling;tr(n).insertBefore(d,r),d=l}}}return e},re=(s,t,e=s)=>(s._$AI(t,e),s),xs={},Tt=(s,t=xs)=>s._$AH=t,rr=s=>s._$AH,Mt=s=>{s._$AR(),s._$AA.remove()};var sr=(s,t,e)=>{let n=new Map;for(let r=t;r<=e;r++)n.set(s[r],r);return n},Ee=ne(class extends B{constructor(s){if(super(s),s.type!==fe.CHILD)throw Error("repeat() can only be used in text expressions")}dt(s,t,e){let n;e===void 0?e=t:t!==void 0&&(n=t);let r=[],a=[],i=0;for(let o of s)r[i]=n?n(o,i):i,a[i]=e(o,i),i++;return{values:a,keys:r}}render(s,t,e){return this.dt(s,t,e).values}update(s,[t,e,n]){let r=rr(s),{values:a,keys:i}=this.dt(t,e,n);if(!Array.isArray(r))return this.ut=i,a;let o=this.ut??=[],d=[],l,u,h=0,p=r.length-1,m=0,g=a.length-1;for(;h<=p&&m<=g;)if(r[h]===null)h++;else if(r[p]===null)p--;else if(o[h]===i[m])d[m]=re(r[h],a[m]),h++,m++;else if(o[p]===i[g])d[g]=re(r[p],a[g]),p--,g--;else if(o[h]===i[g])d[g]=re(r[h],a[g]),Ae(s,d[g+1],r[h]),h++,g--;else if(o[p]===i[m])d[m]=re(r[p],a[m]),Ae(s,r[h],r[p]),p--,m++;else if(l===void 0&&(l=sr(i,m,g),u=sr(o,h,p)),l.has(o[h]))if(l.has(o[p])){let w=u.get(i[m]),R=w!==void 0?r[w]:null;if(R===null){let y=Ae(s,r[h]);re(y,a[m]),d[m]=y}else d[m]=re(R,a[m]),Ae(s,r[h],R),r[w]=null;m++}else Mt(r[p]),p--;else Mt(r[h]),h++;for(;m<=g;){let w=Ae(s,d[g+1]);re(w,a[m]),d[m++]=w}for(;h<=p;){let w=r[h++];w!==null&&Mt(w)}return this.ut=i,Tt(s,d),L}});var ks=2e4,ar=250;function ir(s){return`config/automation/config/${encodeURIComponent(s)}`}function he(s,t){let e=s.states[String(t)]?.attributes.id;return typeof e=="string"?e:void 0}function Rt(s){return`/config/automation/edit/${encodeURIComponent(s)}`}function or(s,t){return s.callApi("GET",ir(t))}function Te(s,t,e){return s.callApi("POST",ir(t),e)}async function Me(s,t){for(let e=0;!await t();e+=ar){if(e>ks)throw new Error(new S(s).say("automation_silent"));await new Promise(n=>setTimeout(n,ar))}}var M=class extends W{constructor(){super(...arguments);this.array=""}get words(){return super.words.about(this.hass?x(this.hass,this.array):[])}get isAdmin(){return this.hass?.user?.is_admin===!0}};f([v()],M.prototype,"array",2);var C=[E,Se,_`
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
  `];function Pt(s,t){return s.states[t]?.attributes.friendly_name??t}function As(s){let t=n=>s.states[n]?.attributes??{},e=n=>+(t(n).device_class!=="battery");return Object.keys(s.states).filter(n=>/^(sensor|input_number)\./.test(n)&&s.entities[n]?.platform!=="pv_pfd").filter(n=>t(n).unit_of_measurement==="%"&&(t(n).device_class??"battery")==="battery").sort((n,r)=>e(n)-e(r)||Pt(s,n).localeCompare(Pt(s,r)))}var Re=class extends M{constructor(){super(...arguments);this.editing=!1;this.errand=new T(this,()=>[this.facts.battery_floor,this.facts.battery_sensor])}dependencies(e){return[N(e,this.array,"protection"),he(e,this.facts.automation)]}get facts(){return(this.hass&&N(this.hass,this.array,"protection")?.attributes)??{}}async save(e,n,r){let[a,i]=[Number(r.get("floor")),r.get("sensor")],o=await or(e,n).catch(()=>{}),d=o?.use_blueprint;if(!d)throw new Error(this.words.say("floor_by_hand"));d.input={...d.input,battery_level:a,battery:i||void 0},await Te(e,n,o),await Me(e,()=>this.facts.battery_floor===a&&(this.facts.battery_sensor??"")===i),this.editing=!1}render(){let{hass:e,words:n,facts:r}=this;if(!e)return"";let a=r.battery_holds??[],i=n.sayFor("battery",r.battery,{level:n.amount(Number(r.battery_level),"%"),floor:n.amount(Number(r.battery_floor),"%"),sensor:Pt(e,String(r.battery_sensor))}),o=e.states[String(r.automation)]?.state==="on",d=this.isAdmin&&o&&he(e,r.automation),l=c`<div class="buttons">
      <button class="plain" @click=${()=>this.editing=!0}>${n.say("change_floor")}</button>
    </div>`;return c`<div>
        ${i} ${a.length?c`<b>${n.say("floor_holds",{names:n.names(a)})}</b>`:""}
      </div>
      ${d?this.editing?this.renderForm(e,d):l:""} ${this.errand.render()}`}renderForm(e,n){let{words:r,facts:a}=this,i=a.battery_sensor??"",o=[...new Set(["",i,...As(e)])];return c`<form @submit=${l=>{l.preventDefault();let u=new FormData(l.target);this.errand.run(h=>this.save(h,n,u),r.say("saved"))}}>
      <label>
        ${r.say("floor")}
        <input
          name="floor"
          type="number"
          min="0"
          max="100"
          step="any"
          required
          value=${String(a.battery_floor)}
        />
      </label>
      <label>
        ${r.say("floor_sensor")}
        <select name="sensor">
          ${Ee(o,l=>l,l=>c`<option value=${l} ?selected=${l===i}>
                ${l?Pt(e,l):r.say("floor_own_sensor")}
              </option>`)}
        </select>
      </label>
      <div class="buttons">
        <button class="plain main" aria-busy=${this.errand.busy}>${r.say("save")}</button>
        <button class="plain" type="button" @click=${()=>this.editing=!1}>
          ${r.say("discard")}
        </button>
      </div>
    </form>`}updated(e){e.get("editing")!==void 0&&this.renderRoot.querySelector("input, button")?.focus()}};Re.styles=[C,_`
      label {
        display: grid;
        gap: 4px;
        max-width: 360px;
        margin-top: 10px;
      }
    `],f([b()],Re.prototype,"editing",2);var Pe=class extends M{constructor(){super(...arguments);this.totals=new H(this,()=>({type:"pv_pfd/costs",device_id:this.array}))}dependencies(e){return[A(e)]}render(){let{hass:e}=this;return e?c`<div class="card">
      <pv-pfd-review .hass=${e} .array=${this.array}></pv-pfd-review>
      ${this.renderCalendar(x(e,this.array))}
    </div>`:""}renderCalendar(e){let{words:n}=this,r=this.totals.value;if(!r||!e[0]?.entities.next_shade)return"";let a=({id:d})=>(r[d]?.lost??0)+(r[d]?.given_up??0),i=e.find(({id:d})=>d===this.chosen)??e.reduce((d,l)=>a(l)>a(d)?l:d),o=({target:d})=>this.chosen=d.value;return c`<h3>${n.say("cost_lately")}</h3>
      <label>
        ${n.say("calendar_of")}
        <select @change=${o}>
          ${e.map(({id:d,name:l})=>c`<option value=${d} .selected=${d===i.id}>${l}</option>`)}
        </select>
      </label>
      <pv-pfd-calendar .hass=${this.hass} .panel=${i.id} .unit=${qt(i)}></pv-pfd-calendar>`}};Pe.styles=[C,_`
      h3 {
        margin: 1.6em 0 0.4em;
        font-size: 1.15em;
        font-weight: 500;
      }
      label {
        display: grid;
        grid-template-columns: auto minmax(0, 240px);
        align-items: center;
        justify-content: start;
        gap: 10px;
        margin-bottom: 8px;
      }
    `],f([b()],Pe.prototype,"chosen",2);function Es(s){return(Object.entries(s.states).find(([e,n])=>e.startsWith("person.")&&n?.attributes.user_id===s.user?.id)?.[1]?.attributes.device_trackers??[]).map(e=>s.entities[e]).flatMap(e=>e?.platform==="mobile_app"?e.device_id??[]:[])}var He=class extends M{constructor(){super(...arguments);this.main=!1;this.errand=new T(this,()=>this.running);this.automations=new H(this,()=>({type:"pv_pfd/notifiers"}))}dependencies(e){return(this.automations.value??[]).map(n=>e.states[n]?.state)}get running(){return this.automations.value?.find(e=>this.hass?.states[e]?.state==="on")}async switchOn(e){await this.automations.load();let[n]=this.automations.value??[];n?await U(e,"automation.turn_on",{entity_id:this.running??n}):await Te(e,"pv_pfd_notify",{alias:this.words.say("notify_name"),use_blueprint:{path:"pv_pfd/notify.yaml",input:{phones:Es(e)}}}),await Me(e,()=>this.automations.load().then(()=>this.running))}render(){let{hass:e,words:n,running:r,errand:a}=this;if(!e||!this.automations.value)return n.say("loading");let i=he(e,r),o=c`<button
      class="plain ${this.main?"main":""}"
      aria-busy=${a.busy}
      @click=${()=>a.run(l=>this.switchOn(l))}
    >
      ${n.say("notify_me")}
    </button>`,d=i?c`<a class="plain" href=${Rt(i)}>${n.say("notify_edit")}</a>`:"";return c`<div role="status">${n.say(r?"notify_on":"notify_off")}</div>
      <div class="buttons">${r?d:o}</div>
      ${a.render()}`}};He.styles=C,f([v({attribute:!1})],He.prototype,"main",2);var lr=ne(class extends B{constructor(){super(...arguments),this.key=$}render(s,t){return this.key=s,t}update(s,[t,e]){return t!==this.key&&(Tt(s),this.key=t),e}});var Ts=["overview","panels"],te=class extends k{constructor(){super();this.narrow=!1;this.tab="overview";this.errand=new T(this);ut(this)}render(){let{hass:e}=this;if(!e)return"";let n=de(e),r=l=>-(e.devices[l]?.created_at??0),[a]=new URLSearchParams(location.search).has("newest")?[...n].sort((l,u)=>r(l)-r(u)):n,i=n.find(l=>l===this.chosen)??a,o=new S(e).about(x(e,i)),d=Ts.map(l=>c`<button class="plain" aria-pressed=${l===this.tab} @click=${()=>this.tab=l}>
          ${o.say(`tab_${l}`)}
        </button>`);return c`<div class="bar">
        ${this.narrow||e.dockedSidebar==="always_hidden"?this.renderMenuButton(o):""}
        <h1>${o.say("solar")}</h1>
        ${i?d:""}
      </div>
      <main class=${this.tab}>
        ${n.length>1?this.renderArrays(e,n,i,o):""}
        ${i?lr(i,this.renderArray(e,i,o)):c`<p>${o.say(be(e,void 0,"no_array"))}</p>`}
      </main>`}renderMenuButton(e){let n=()=>this.dispatchEvent(new Event("hass-toggle-menu",{bubbles:!0,composed:!0}));return c`<button class="menu" aria-label=${e.say("menu")} @click=${n}>
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M3 6h18M3 12h18M3 18h18" /></svg>
    </button>`}renderArrays(e,n,r,a){let i=o=>{let d=x(e,o).map(u=>Z(e,u)),{status:l}=yt(d,a);return c`<button class="plain" aria-pressed=${o===r} @click=${()=>this.chosen=o}>
        ${V(l)} ${D(e,o)}: ${a.say(l)}
      </button>`};return c`<div class="buttons" role="group" aria-label=${a.say("array")}>
      ${n.map(i)}
    </div>`}renderArray(e,n,r){if(this.tab==="panels")return c`<pv-pfd-table .array=${n} .hass=${e}></pv-pfd-table>`;let a=(o,d)=>c`<section aria-labelledby=${o}>
        <h2 id=${o} tabindex="-1">${r.say(o)}</h2>
        ${d}
      </section>`,i=c`<button
      class="plain skip"
      @click=${()=>this.renderRoot.querySelector("#ask_cost")?.focus()}
    >
      ${r.say("skip_panels")}
    </button>`;return c`
      ${a("ask_wrong",c`<pv-pfd-trouble .array=${n} .hass=${e}></pv-pfd-trouble>`)}
      ${a("ask_protected",c`<pv-pfd-protection .array=${n} .hass=${e}></pv-pfd-protection>`)}
      ${a("ask_now",[i,this.arrayCard(e,n)])}
      ${a("ask_cost",c`<pv-pfd-costs .array=${n} .hass=${e}></pv-pfd-costs>`)}
      ${e.user?.is_admin?this.renderFooter(e,n,r):""}
    `}arrayCard(e,n){return this.card?.array!==n&&(this.card={array:n,element:document.createElement("pv-pfd-array-card")},this.card.element.setConfig({array:n})),this.card.element.hass=e,this.card.element}renderFooter(e,n,r){let a=async()=>{let i=`/api/diagnostics/config_entry/${ye(e,n)}`,o=await e.callWS({type:"auth/sign_path",path:i});Object.assign(document.createElement("a"),{href:o.path,download:""}).click()};return c`<div>
      <div class="buttons">
        <a class="plain" href="/config/integrations/integration/pv_pfd">${r.say("settings")}</a>
        <button class="plain" @click=${()=>{this.errand.run(a,r.say("downloaded"))}}>
          ${r.say("download")}
        </button>
      </div>
      ${this.errand.render()}
    </div>`}};te.styles=[E,_`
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
    `],f([v({attribute:!1})],te.prototype,"hass",2),f([v({type:Boolean})],te.prototype,"narrow",2),f([b()],te.prototype,"chosen",2),f([b()],te.prototype,"tab",2);var Ms=["yes","partly","no"],Ye=class extends M{constructor(){super(...arguments);this.errand=new T(this,()=>this.protection?.state)}dependencies(e){return[e.states]}get protection(){return this.hass&&N(this.hass,this.array,"protection")}async switchOn(e){let{array:n,words:r}=this,a=this.protection?.attributes.automation;a?await U(e,"automation.turn_on",{entity_id:a}):await Te(e,`pv_pfd_${n}`,{alias:r.say("automation_name",{name:D(e,n)}),use_blueprint:{path:"pv_pfd/protect.yaml",input:{array:n}}}),await Me(e,()=>this.protection?.attributes.automation&&this.protection.state!=="watching")}render(){let{hass:e,words:n,array:r}=this;if(!e)return"";let a=this.protection?.attributes??{},i=Ms.find(l=>l===a.protected);if(!i)return c`<div class="card">${this.line("no",n.say("protection_unknown"))}</div>`;let o=x(e,r)[0]?.entities.isolate,d=a.has_switches===!0&&!o;return c`<div class="card">
      ${d?this.renderSwitched(e,i,a):this.line("watched",n.say(o?"protection_strings":"protection_no_switches"))}
      ${this.isAdmin?c`<pv-pfd-notify class="part" .array=${r} .hass=${e} .main=${!d}></pv-pfd-notify>`:""}
    </div>`}line(e,n){return c`<p class="verdict">${zn(e)}<span>${n}</span></p>`}renderSwitched(e,n,r){let{words:a,array:i}=this,o=Object.entries(r.gaps),d={percent:a.amount(Number(r.learned??0),"%"),time:a.moment(r.paused_until)},l=x(e,i).length,u=n==="no"?"":a.say(r.cut_on==="any"?"cuts_on_any":"cuts_on_high"),h=n==="partly"?a.say("not_these"):"";return c`<div role="status">
        ${this.line(n,[a.say(`protected_${n}`),u,h].join(" ").trim())}
        <ul>
          ${o.map(([p,m])=>c`<li>
                <b>${m.length===l?a.say("every_panel"):a.names(m)}</b>:
                ${a.sayFor("gap",p==="learning"&&r.learned===100?"unproven":p,d)}
              </li>`)}
        </ul>
      </div>
      ${this.isAdmin?this.renderButtons(e,r):o.length?c`<p class="note">${a.say("needs_admin")}</p>`:""}
      ${this.errand.render()}
      <pv-pfd-battery class="part" .array=${i} .hass=${e}></pv-pfd-battery>
      <pv-pfd-switch-test class="part" .array=${i} .hass=${e}></pv-pfd-switch-test>`}renderButtons(e,n){let{words:r,errand:a}=this,i=(m,g,w=!1)=>c`<button
        class="plain ${w?"main":""}"
        aria-busy=${a.busy}
        @click=${()=>a.run(g)}
      >
        ${m}
      </button>`,o=(m,g=[this.array])=>w=>U(w,`pv_pfd.${m}`,{device_id:g}),d=x(e,this.array).filter(m=>z(e,m,"status")?.attributes.unprotected==="switch_open").map(({id:m})=>m),l=this.protection?.state==="watching",u=e.states[String(n.automation)]?.state==="on",h=l||!u&&(n.cause==="no_automation"||"no_automation"in n.gaps),p=he(e,n.automation);return c`<div class="buttons">
        ${h?i(r.say("switch_on"),m=>this.switchOn(m),!0):""}
        ${d.length?i(r.say("reconnect"),o("retest",d),!0):""}
        ${n.paused_until?i(r.say("answer_end_pause"),o("end_pause")):l?"":i(r.say("answer_pause"),o("pause"))}
        ${p?c`<a class="plain" href=${Rt(p)}>${r.say("edit_automation")}</a>`:""}
      </div>
      ${h?c`<p class="note">${r.say("switch_on_help")}</p>`:""}`}};Ye.styles=[C,_`
      li {
        margin-top: 6px;
      }
      .part {
        margin-top: 14px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `];var Ze=class extends B{constructor(t){if(super(t),this.it=$,t.type!==fe.CHILD)throw Error(this.constructor.directiveName+"() can only be used in child bindings")}render(t){if(t===$||t==null)return this._t=void 0,this.it=t;if(t===L)return t;if(typeof t!="string")throw Error(this.constructor.directiveName+"() called with a non-string value");if(t===this.it)return this._t;this.it=t;let e=[t];return e.raw=e,this._t={_$litType$:this.constructor.resultType,strings:e,values:[]}}};Ze.directiveName="unsafeHTML",Ze.resultType=1;var dr=ne(Ze);var Qe=class extends M{constructor(){super(...arguments);this.errand=new T(this);this.answer=new H(this,()=>({type:"pv_pfd/review",entry_id:this.entry,...this.reader}),({stage:e})=>e!=="reading")}dependencies(e){return[A(e)]}get entry(){return this.hass&&ye(this.hass,this.array)}get reader(){let{words:e}=this,[,n="",r=""]=/^11(\D?)111(\D)1$/.exec(e.number(11111.1,1))??[],[a,i]=[0,432e5].map(o=>e.time(o,!1).replace(/\D/g,""));return{language:this.hass?.locale.language??"en",marks:r+n,twelve_hours:a===i}}render(){let{words:e}=this,{value:n,failed:r}=this.answer;if(!n)return c`${e.say(r?"load_failed":"loading")}`;let a=c`<p class="stage">
      ${e.sayFor("review",n.stage)}
      ${n.stage==="reading"?c`<progress aria-label=${e.say("review_reading")} value=${n.progress}></progress>`:""}
    </p>`;return c`${n.stage==="ready"?"":a} ${dr(n.html)}
    ${n.html&&this.isAdmin?this.renderTools(n):""}`}renderTools({asks_price:e,price:n,currency:r=""}){let{words:a}=this,i=l=>{l.preventDefault();let u=new FormData(l.target).get("price");this.errand.run(async h=>{await h.callWS({type:"pv_pfd/set_price",entry_id:this.entry,price:u||null}),await this.answer.load()},a.say("review_price_saved"))},o=async l=>{let u=new URLSearchParams(Object.entries(this.reader).map(([m,g])=>[m,String(g)])),h=`/api/pv_pfd/report/${this.entry}?${u.toString()}`,p=await l.callWS({type:"auth/sign_path",path:h});Object.assign(document.createElement("a"),{href:p.path,download:""}).click()},d=c`<form class="buttons" @submit=${i}>
      <label for="price">${a.say("review_price",{currency:r})}</label>
      <input id="price" name="price" type="number" min="0" max="1000000" step="any" value=${n??""} />
      <button class="plain">${a.say("review_save_price")}</button>
    </form>`;return c`${e?d:""}
      <div class="buttons">
        <button class="plain" @click=${()=>{this.errand.run(o)}}>
          ${a.say("review_download")}
        </button>
      </div>
      ${this.errand.render()}`}};Qe.styles=[C,_`
      .stage {
        margin: 0 0 12px;
      }
      progress {
        display: block;
        width: 100%;
        margin-top: 8px;
        accent-color: var(--primary-color);
      }
      input {
        width: 7em;
      }
    `];function sn(s,t){return N(s,t,"switch_test")?.attributes.results??[]}function an({result:s,others:t},e){return e.sayFor("result",s,{others:e.names(t)})}var Xe=class extends M{constructor(){super(...arguments);this.errand=new T(this,()=>this.hass&&N(this.hass,this.array,"switch_test")?.state)}dependencies(e){return[N(e,this.array,"switch_test")]}render(){let{hass:e,words:n}=this,r=e&&N(e,this.array,"switch_test");if(!r||r.state==="unavailable")return"";let a=new Map;for(let d of sn(e,this.array)){let l=an(d,n);a.set(l,[...a.get(l)??[],d.panel])}let i=r.state==="running"?"stop_switch_test":"test_switches",o=()=>this.errand.run(d=>U(d,`pv_pfd.${i}`,{device_id:this.array}));return c`<div role="status">
        ${n.sayFor("test",r.state,{time:n.moment(r.attributes.started)})}
        <ul>
          ${[...a].map(([d,l])=>c`<li><b>${n.names(l)}</b>: ${d}</li>`)}
        </ul>
      </div>
      ${this.isAdmin?c`<div class="buttons"><button class="plain" @click=${o}>${n.say(i)}</button></div>`:""}
      ${this.errand.render()}`}};Xe.styles=[C,_`
      li {
        margin-top: 6px;
      }
    `];var cr=["name","rated_power","group","relay_entity","relay_inverted","temperature_entity"];var Rs=["switch","input_boolean","light","binary_sensor"];function pe(s,t=!1){return[{text:s,disagrees:t}]}function ur({learned:s},t){if(!s)return[];if(s.doubts.includes("no_panel"))return pe(t.say("learned_no_panel"),!0);if(!s.sure)return pe(t.say("learned_nothing"));if(s.watts===null)return pe(t.say("learned_size",{percent:t.amount(100*s.size,"%")}));let e=s.doubts.includes("rating"),n=t.amount(s.watts,"W");return pe(t.say(e?"learned_other_watts":"learned_watts",{watts:n}),e)}function hr({learned:s},t,e){if(s?.doubts.includes("alone"))return pe(e.say("learned_alone"),!0);if(!s?.sure)return[];let n=s.doubts.includes("faces");if(s.lean<5&&!n)return pe(e.say("learned_level"));let r=e.say(t?"boat_sides":"compass").split(",")[Math.round(s.towards/90)%4],a=e.say("learned_lean",{degrees:e.number(s.lean),side:r??""});return pe(n?`${a} ${e.say("learned_other_face")}`:a,n)}function on(s,t){let e=([r,a])=>{let[i=""]=r.split("."),o=s.entities[r]?.platform==="pv_pfd";if(t==="relay_entity")return Rs.includes(i)&&!a?.attributes.read_only&&(!o||i==="switch");let d=o&&s.entities[r]?.translation_key==="temperature";return["\xB0C","\xB0F","K"].includes(String(a?.attributes.unit_of_measurement))&&!d},n=r=>Number(r.startsWith("binary_sensor."));return Object.entries(s.states).filter(e).map(([r,a])=>[r,a?.attributes.friendly_name??r]).sort((r,a)=>n(r[0])-n(a[0])||r[1].localeCompare(a[1],void 0,{numeric:!0}))}var pr=_`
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
`;var Je=25,Ps=["crossed","inverted","no_effect"],Ht=new Map,me=class extends M{constructor(){super(...arguments);this.first=0;this.bad=[];this.errand=new T(this);this.table=new H(this,()=>({type:"pv_pfd/table",device_id:this.array}),({running:e})=>e)}dependencies(e){return[A(e),N(e,this.array,"switch_test")]}get edits(){return Ht.get(this.array)??{}}edit(e,n,r){let a=Object.entries({...this.edits[e.id],[n]:r}).filter(([i,o])=>`${o??""}`!=`${e[i]??""}`);Ht.set(this.array,{...this.edits,[e.id]:a.length?Object.fromEntries(a):void 0}),this.bad=this.bad.filter(i=>i.panel!==e.id||i.column!==n),this.bad.length||this.errand.forget()}discard(){Ht.delete(this.array),this.bad=[],this.errand.forget()}async save(e){let{words:n,edits:r}=this,a={type:"pv_pfd/save_table",device_id:this.array,edits:r};this.bad=(await Kt(e,a)).bad,await this.table.load();let i=this.table.value?.rows??[],[o]=this.bad;if(!o){this.edits===r&&this.discard();return}let d=i.findIndex(({id:p})=>p===o.panel);d>=0&&(this.first=d-d%Je);let l=this.bad.filter(({fault:p})=>p==="panel_gone").map(({panel:p})=>[p,void 0]);Ht.set(this.array,{...this.edits,...Object.fromEntries(l)});let u=this.bad.map(({panel:p,column:m})=>`${i.find(({id:g})=>g===p)?.name??"?"} (${this.heading(m)})`),h=n.sayFor("bad",o.fault);throw new Error(`${n.say("not_saved",{cells:n.names(u)})} ${u.length>1?"":h}`)}heading(e){return this.words.say(e==="group"&&this.table.value?.in_strings?"wiring":`column_${e}`)}render(){let{hass:e,words:n}=this,{value:r,failed:a}=this.table;if(!e||!r)return c`<div class="card">${n.say(a?"load_failed":"loading")}</div>`;let i=cr.filter(l=>!r.in_strings||l!=="rated_power"),o={relay_entity:on(e,"relay_entity"),temperature_entity:on(e,"temperature_entity")};return c`<form class="card" @submit=${l=>{l.preventDefault(),this.errand.run(u=>this.save(u),n.say("saved"))}}>
      <p class="verdict">${n.say(this.isAdmin?"table_help":"needs_admin")}</p>
      ${r.has_disabled_relays&&this.isAdmin?this.renderRelayHint():""}
      <table>
        <thead>
          <tr>
            ${i.map(l=>c`<th scope="col" class=${l}>${this.heading(l)}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${Ee(r.rows.slice(this.first,this.first+Je),({id:l})=>l,l=>c`<tr>
                ${i.map(u=>this.renderCell(e,r,l,u,o))}
              </tr>`)}
        </tbody>
      </table>
      <div class="end">${this.errand.render()} ${this.renderButtons(r.rows.length)}</div>
    </form>`}renderRelayHint(){let{words:e}=this;return c`<p class="note">
      ${e.say("relays_disabled")}
      <a href="/config/devices/device/${this.array}">${e.say("array_device")}</a>
    </p>`}renderButtons(e){let{words:n,first:r}=this,a=Object.values(this.edits).some(Boolean),i=Array.from({length:Math.ceil(e/Je)},(l,u)=>u*Je),o=({target:l})=>this.first=Number(l.value),d=l=>`${l+1}\u2013${Math.min(l+Je,e)} / ${e}`;return c`<div class="buttons">
      ${this.isAdmin?c`<button class="plain main" aria-busy=${this.errand.busy}>${n.say("save")}</button>`:""}
      ${a?c`<button class="plain" type="button" @click=${this.discard}>${n.say("discard")}</button>`:""}
      ${i.length>1?c`<select aria-label=${n.say("rows")} @change=${o}>
              ${i.map(l=>c`<option value=${l} .selected=${l===r}>${d(l)}</option>`)}
            </select>`:""}
    </div>`}remarks(e,n,r,a){let{words:i}=this;return a==="rated_power"?ur(r,i):a==="group"?hr(r,n.from_bow,i):a!=="relay_entity"?[]:sn(e,this.array).filter(({device_id:o,result:d})=>o===r.device_id&&Ps.includes(d)).map(o=>({text:an(o,i),disagrees:!0}))}renderCell(e,n,r,a,i){let{words:o}=this;if(n.in_strings&&a==="group"){let h=n.rows.filter(({group:p})=>p===r.group).indexOf(r)+1;return c`<td class="group">
        ${o.say("wired_at",{name:`${r.group}`,place:`${h}`})}
      </td>`}let d=this.bad.find(h=>h.panel===r.id&&h.column===a)?.fault,l=d?[{text:o.sayFor("bad",d),disagrees:!0}]:this.remarks(e,n,r,a),u=this.edits[r.id]?.[a]!==void 0;return c`<td class="${a} ${u?"changed":""}">
      <label>
        <span class="label" aria-hidden="true">${this.heading(a)}</span>
        ${this.renderField(e,r,a,i[a],!!d)}
      </label>
      <div id="${r.id}-${a}">
        ${l.map(({text:h,disagrees:p})=>c`<p class=${p?"failed":"note"}>${h}</p>`)}
      </div>
    </td>`}renderField(e,n,r,a,i){let o=this.edits[n.id]?.[r]??n[r]??"",d=`${n.name}: ${this.heading(r)}`,l=r==="relay_inverted",u=({target:g})=>this.edit(n,r,g[l?"checked":"value"]);if(!a)return c`<input
        type=${l?"checkbox":"text"}
        inputmode=${r==="rated_power"?"decimal":$}
        aria-label=${d}
        aria-describedby="${n.id}-${r}"
        aria-invalid=${i}
        ?disabled=${!this.isAdmin}
        .checked=${o===!0}
        .value=${`${o}`}
        @input=${u}
      />`;let h=A(e).find(({id:g})=>g===n.device_id),p=r==="relay_entity"&&h?.entities.charger?"own_charger":"none",m=o&&!a.some(([g])=>g===o)?[[`${o}`,`${o}`]]:[];return c`<select
      aria-label=${d}
      aria-describedby="${n.id}-${r}"
      aria-invalid=${i}
      ?disabled=${!this.isAdmin}
      @change=${u}
    >
      ${[["",this.words.say(p)],...m,...a].map(([g,w])=>c`<option value=${g} .selected=${g===o}>${w}</option>`)}
    </select>`}};me.styles=[C,pr],f([b()],me.prototype,"first",2),f([b()],me.prototype,"bad",2);var mr=4,Hs=["checking","learning","limited","low_light","unjudged","ok"],Ce=class extends M{constructor(){super(...arguments);this.listed=mr;this.answered=new Set;this.notices=new H(this,()=>this.isAdmin?{type:"repairs/list_issues"}:void 0)}dependencies(e){return x(e,this.array).flatMap(n=>[...$e(e,n),z(e,n,"next_shade")])}render(){let{hass:e,words:n}=this;if(!e)return"";let r=({status:u})=>[...Vt,"ok"].indexOf(u),a=x(e,this.array).map(u=>Z(e,u)).sort((u,h)=>r(u)-r(h));if(a.every(Gt))return this.renderSilence();let i=a.filter(({id:u,status:h})=>!Hs.includes(h)||this.answered.has(u)),o=new Map;for(let u of a.filter(h=>!i.includes(h))){let h=`${u.status} ${String(u.facts.reason)}`;o.set(h,[...o.get(h)??[],u])}let d=ye(e,this.array),l=this.notices.value?.issues.filter(u=>u.domain==="pv_pfd"&&u.issue_id.startsWith(d)&&!u.ignored);return c`<div class="card">
      <ul>
        ${Ee(i.slice(0,this.listed),({id:u})=>u,u=>c`<li>
              ${this.line(u.status,Ve(u,n))}
              <pv-pfd-answers
                .hass=${e}
                .panel=${u}
                @click=${()=>this.answered.add(u.id)}
              ></pv-pfd-answers>
            </li>`)}
        ${i.length>this.listed?this.renderMore(i.length-this.listed):""}
        ${[...o.values()].map(u=>this.renderAlike(u,a.length))}
        ${this.renderNextShadow(e,a)}
        ${l?.length?c`<li>
                <a href="/config/repairs">${n.say("notices",{count:n.number(l.length)})}</a>
              </li>`:""}
      </ul>
    </div>`}renderSilence(){let{words:e}=this,n=c`<p class="note">
      ${e.say("moved")} <a href="/config/integrations/integration/pv_pfd">${e.say("settings")}</a>
    </p>`;return c`<div class="card">
      ${this.line("no_data",e.say("all_no_data"))}${this.isAdmin?n:""}
    </div>`}renderNextShadow(e,n){let[r]=n.map(i=>({name:i.name,shade:z(e,i,"next_shade")})).map(i=>({...i,start:Date.parse(i.shade?.state??"")})).filter(({start:i})=>i>Date.now()).sort((i,o)=>i.start-o.start),a=r&&wt(r.shade,this.words,r.name);return a?c`<li>${this.line("shaded",a)}</li>`:""}line(e,n){return c`<p class="verdict">${V(e)}<span>${n}</span></p>`}renderMore(e){return c`<li>
      <button class="plain" @click=${()=>this.listed*=mr}>
        ${this.words.say("show_more",{count:this.words.number(e)})}
      </button>
    </li>`}renderAlike([e,...n],r){let{words:a}=this;if(!e)return"";let{status:i}=e,o=n.length+1===r,d=a.names(n.map(({name:u})=>u)),l=`${Ve(e,a)} ${d&&a.say("likewise",{names:d})}`;return i==="ok"&&d&&(l=a.say("others_ok",{count:a.number(n.length+1)})),o&&i==="learning"&&(l=`${a.say("all_learning")} ${Yt(e,a)}`),o&&(i==="ok"||i==="limited"||i==="low_light")&&(l=a.say(`all_${i}`)),c`<li>${this.line(i,l)}</li>`}};Ce.styles=[C,_`
      li + li {
        margin-top: 12px;
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
    `],f([b()],Ce.prototype,"listed",2);rn({"pv-pfd-trouble":Ce,"pv-pfd-protection":Ye,"pv-pfd-battery":Re,"pv-pfd-notify":He,"pv-pfd-switch-test":Xe,"pv-pfd-review":Qe,"pv-pfd-costs":Pe,"pv-pfd-table":me,"pv-pfd-page":te});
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
lit-html/directives/unsafe-html.js:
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
