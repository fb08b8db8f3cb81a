// Lists the sections that have every word typed. Those with the whole phrase, or a word in their
// title, come first.
const MOST_SHOWN = 40;
const LETTERS_BEFORE = 60;
const LETTERS_SHOWN = 220;

/** @param {string} id */
const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));
const input = /** @type {HTMLInputElement} */ (element("words"));

/** @type {{title: string, href: string, text: string}[]} */
const sections = JSON.parse(element("sections").textContent ?? "");

function search() {
  const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
  const phrase = words.join(" ");
  const hits = sections.flatMap((section) => {
    const title = section.title.toLowerCase();
    const text = section.text.toLowerCase();
    if (!phrase || !words.every((word) => title.includes(word) || text.includes(word))) return [];
    const times = text.split(phrase).length - 1;
    const rank = words.filter((word) => title.includes(word)).length + times / (times + 1);
    const place = Math.max(0, text.indexOf(times ? phrase : words[0]));
    return [{ ...section, rank, place }];
  });
  hits.sort((a, b) => b.rank - a.rank);
  const cut = hits.length > MOST_SHOWN ? ` These are the first ${MOST_SHOWN}.` : "";
  element("count").textContent = phrase ? `Sections found: ${hits.length}.${cut}` : "";
  element("found").replaceChildren(...hits.slice(0, MOST_SHOWN).map(entry));
}

/** @param {{title: string, href: string, text: string, place: number}} hit */
function entry({ title, href, text, place }) {
  const start = text.lastIndexOf(" ", place - LETTERS_BEFORE) + 1;
  const end = start + LETTERS_SHOWN;
  const excerpt = `${start ? "… " : ""}${text.slice(start, end)}${end < text.length ? "…" : ""}`;
  const item = document.createElement("li");
  item.append(
    Object.assign(document.createElement("a"), { href, textContent: title }),
    Object.assign(document.createElement("p"), { textContent: excerpt }),
  );
  return item;
}

input.addEventListener("input", search);
// The browser fills the field in again when the reader comes back.
addEventListener("pageshow", search);
