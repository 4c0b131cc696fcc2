// The API key. It is kept for this tab alone, and never put in an address.
import { h } from "../ui/dom.js";
import { field } from "../ui/fields.js";

const storageName = "sbm-key";
const signInName = "sbm-sign-in";
const forgetButton = /** @type {HTMLButtonElement} */ (document.getElementById("forget-key"));

/** @type {Promise<boolean> | undefined} */
let asking;

export function currentKey() {
  return sessionStorage.getItem(storageName);
}

/** A random mark of the time since the key was given, or null without a key. Unlike the key, it may be stored for good. */
export function currentSignIn() {
  return sessionStorage.getItem(signInName);
}

/**
 * Asks once, however many requests are waiting.
 * @param {boolean} refused Whether the last key was wrong.
 * @returns {Promise<boolean>} Whether the user gave a key.
 */
export function askForKey(refused) {
  asking ??= showDialog(refused).finally(() => { asking = undefined; });
  return asking;
}

/**
 * @param {boolean} refused
 * @returns {Promise<boolean>}
 */
function showDialog(refused) {
  // A header can carry no other characters.
  const input = h("input", { type: "password", required: true, pattern: "\\s*[!-~][ -~]*", title: "Plain letters, digits and punctuation", autocomplete: "off" });
  const dialog = h("dialog", { class: "card", "aria-labelledby": "key-title" },
    h("form", { method: "dialog", class: "stack" },
      h("h2", { id: "key-title" }, "This service needs a key"),
      refused && h("p", { class: "notice error", role: "alert" }, "That key was not accepted. Check it and try again."),
      field("API key", input, "Whoever runs the service can give you one. It is kept until you close this tab."),
      h("div", { class: "row" },
        h("button", { class: "primary", value: "use" }, "Use key"),
        h("button", { type: "button", onclick: () => dialog.close() }, "Cancel"))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => {
    const given = dialog.returnValue === "use";
    keep(given ? input.value.trim() : null);
    dialog.remove();
    resolve(given);
  }));
}

/** @param {string | null} key */
function keep(key) {
  if (key) {
    sessionStorage.setItem(storageName, key);
    sessionStorage.setItem(signInName, crypto.getRandomValues(new Uint32Array(4)).join(" "));
  } else {
    [storageName, signInName].forEach((name) => sessionStorage.removeItem(name));
  }
  forgetButton.hidden = !key;
}

/** @param {() => Promise<void>} forgetData Removes what the browser holds for the key's owner. */
export function offerToForgetKey(forgetData) {
  forgetButton.hidden = !currentKey();
  forgetButton.addEventListener("click", async () => {
    keep(null);
    await forgetData();
    location.reload();
  });
}
