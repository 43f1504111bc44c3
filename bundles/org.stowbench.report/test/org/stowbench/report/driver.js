// Uses the page as a loader would, and leaves what it saw in the root element's data-seen.
(() => {
  const seen = { errors: [] };
  addEventListener("error", (event) => seen.errors.push(event.message));
  addEventListener("securitypolicyviolation", (event) => seen.errors.push(event.violatedDirective));

  const one = (selector) => document.querySelector(selector);
  const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
  const text = (element) => element.textContent.trim();

  function picture() {
    const canvas = one("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.reduce((hash, byte) => (hash * 31 + byte) | 0, 0);
  }

  function pointer(type, right, down) {
    const frame = one("canvas").getBoundingClientRect();
    const place = { clientX: frame.left + frame.width / 2 + right, clientY: frame.top + frame.height / 2 + down };
    one("canvas").dispatchEvent(new PointerEvent(type, { bubbles: true, pointerId: 1, ...place }));
  }

  function step() {
    seen.steps = [text(one("#step-name"))];
    seen.stepPictures = [picture()];
    for (const button of ["#next", "#next", "#next", "#next", "#previous"]) {
      one(button).click();
      seen.steps.push(text(one("#step-name")));
      seen.stepPictures.push(picture());
    }
  }

  function turn() {
    const moves = [
      () => {},
      () => ["pointerdown", "pointermove", "pointerup"].forEach((type, i) => pointer(type, i * 60, 0)),
      () => one("canvas").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowDown" })),
      () => one("[data-zoom]").click(),
      () => one("[data-view]").click(),
    ];
    seen.viewPictures = moves.map((move) => (move(), picture()));
    one('[data-view="0,0"]').click();
    pointer("pointermove", 40, 50);
    seen.fromTheFront = text(one("#pointed"));
  }

  function read() {
    one('[data-load="1"][data-step="3"]').click();
    seen.opened = `${one("#load").value}, ${text(one("#step-name"))}`;
    one('[data-load="1"][data-step="1"]').click();
    seen.viewerLines = all("#step-lines b", text);
    seen.cells = all("td", text);
    seen.title = document.title;
    seen.addresses = all("[src], [href]", (link) => (link.getAttribute("src") ?? link.getAttribute("href")).slice(0, 30));
  }

  addEventListener("load", () => {
    try {
      [step, turn, read].forEach((part) => part());
    } catch (fault) {
      seen.errors.push(fault.stack);
    }
    document.documentElement.dataset.seen = encodeURIComponent(JSON.stringify(seen));
  });
})();
