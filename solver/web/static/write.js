// The Write form: looking for a quantity, putting a value in the wording, and not losing work.

const form = document.getElementById("draft");
let unsaved = "unsaved" in form.dataset;
let excused = false;

function sift(search) {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const rows = [...form.querySelectorAll("[data-words]")];
  for (const row of rows) row.hidden = !words.every((word) => row.dataset.words.toLowerCase().includes(word));
  if (words.length) document.getElementById("others").open = true;
  document.getElementById("sifted").textContent = rows.every((row) => row.hidden) ? "No quantity has that name." : "";
}

form.addEventListener("input", ({ target }) => {
  if (target.id === "sift") sift(target.value);
  else unsaved = true;
});

document.addEventListener("seeking", () => {
  const box = document.getElementById("sift");
  if (box?.value) sift((box.value = ""));
});

form.addEventListener("click", ({ target }) => {
  if (!target.dataset.insert) return;
  const text = document.getElementById("text");
  text.setRangeText(target.dataset.insert, text.selectionStart, text.selectionEnd, "end");
  text.focus();
  text.dispatchEvent(new Event("input", { bubbles: true }));
});

// The browser takes a download for leaving the page. A PDF does not keep the question, so it is excused only that once.
form.addEventListener("submit", ({ submitter }) => {
  excused = submitter?.name === "do";
  if (excused && submitter.value !== "pdf") unsaved = false;
});

addEventListener("beforeunload", (event) => {
  if (unsaved && !excused) event.preventDefault();
  excused = false;
});
