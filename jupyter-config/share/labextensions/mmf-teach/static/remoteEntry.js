// JupyterLab loads an extension as a container of Module Federation, which has `init` and `get`.
// This one only fetches mmf_teach/lab/js/plugin.js, so the extension needs no build step.

window._JUPYTERLAB ??= {};
window._JUPYTERLAB["mmf-teach"] = {
  init(shared) {
    this.shared = shared;
  },

  async get() {
    const page = JSON.parse(document.getElementById("jupyter-config-data").textContent);
    // Only our server extension sets this. Voilà loads JupyterLab's extensions, but has no server's.
    if (!page.mmfTeach) return () => ({ __esModule: true, default: [] });
    const packageNamed = async (name) => {
      const [only] = Object.values(this.shared[name]);
      return (await only.get())();
    };
    const { makePlugin } = await import(page.mmfTeach.script);
    const plugin = await makePlugin(packageNamed, page.mmfTeach);
    return () => ({ __esModule: true, default: plugin });
  },
};
