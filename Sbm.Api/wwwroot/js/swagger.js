// Smooths the places where Swagger UI's forms mislead. It is not part of the page.

/**
 * @param {Event} event
 * @param {string} control
 * @returns {Element | null | undefined} The operation, if the event came from such a control of it.
 */
const operationOf = ({ target }, control) => target instanceof Element ? target.closest(control)?.closest(".opblock") : null;

// Left alone, it would send the form's fields as the text of another content type.
document.addEventListener("change", (event) => {
  const operation = operationOf(event, ".body-param-content-type");
  if (operation) setTimeout(() => /** @type {HTMLElement | null} */ (operation.querySelector(".reset"))?.click());
});

// Reset forgets the files, but goes on showing their names.
document.addEventListener("click", (event) => {
  for (const input of operationOf(event, ".reset")?.querySelectorAll("input") ?? []) {
    if (input.type === "file") input.value = "";
  }
}, { capture: true });

// The file is a screen or more above Execute, so its red border goes unseen.
document.addEventListener("click", (event) => {
  const input = operationOf(event, ".execute")?.querySelector("[data-property-name=file] input");
  if (input instanceof HTMLInputElement) {
    input.required = true;
    input.reportValidity();
  }
});

// It would save an answer in JSON under a name that says nothing of it.
document.addEventListener("click", (event) => {
  const operation = operationOf(event, ".download-contents");
  const answer = /** @type {Element} */ (event.target).closest(".highlight-code")?.querySelector("pre")?.textContent;
  if (!operation || !answer || !/^[[{]/.test(answer)) return;
  event.stopPropagation();
  const route = operation.querySelector("[data-path]")?.getAttribute("data-path")?.split("/").findLast((part) => !part.includes("{"));
  const href = URL.createObjectURL(new Blob([answer], { type: "application/json" }));
  Object.assign(document.createElement("a"), { href, download: `${route}.json` }).click();
}, { capture: true });
