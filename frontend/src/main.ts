// Older frontends replace HTMLElement and the element registry while they start, and lose whatever was
// defined before. So not even Lit is evaluated until the frontend's own root element exists.
function loadWhenReady(): void {
  if (customElements.get("home-assistant") ?? customElements.get("hc-main")) void import("./register");
  else setTimeout(loadWhenReady, 20);
}
loadWhenReady();
