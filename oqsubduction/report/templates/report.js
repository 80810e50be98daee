"use strict";

const PNG_DPI = 300;

function download(blob, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

async function asPng(text, box) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = document.createElement("canvas");
  canvas.width = Math.round((box.width * PNG_DPI) / 72); // the figure's units are points
  canvas.height = Math.round((box.height * PNG_DPI) / 72);
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

document.addEventListener("click", async ({ target }) => {
  const kind = target.dataset?.kind;
  if (!kind) return;
  const figure = target.closest("figure");
  const svg = figure.querySelector("svg");
  const text = new XMLSerializer().serializeToString(svg);
  const blob =
    kind === "png"
      ? await asPng(text, svg.viewBox.baseVal)
      : new Blob([text], { type: "image/svg+xml" });
  download(blob, `${figure.dataset.file}.${kind}`);
});

// Mark in the contents the section that is being read.
const reading = new IntersectionObserver(
  (entries) => {
    for (const { target, isIntersecting } of entries) {
      const link = document.querySelector(`nav a[href="#${target.id}"]`);
      link.classList.toggle("current", isIntersecting);
    }
  },
  { rootMargin: "-10% 0px -89% 0px" },
);
document.querySelectorAll("section").forEach((section) => reading.observe(section));
