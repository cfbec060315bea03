// Our modules load from blob: addresses. This is no module, so it can say when a host forbids them.

document.addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
  if (blockedURI !== "blob" || disposition !== "enforce") return;
  if (document.getElementById("blocked")) return;
  const textContent =
    "This site's host blocks the lesson's pictures and questions. Its Content-Security-Policy " +
    "must allow blob: as a source of scripts. The same pages also work from a folder on your disk.";
  const notice = { id: "blocked", className: "fault", role: "alert", textContent };
  document.querySelector("main")?.prepend(Object.assign(document.createElement("p"), notice));
});
