// Runs each calculator on the page. Its `compute` is generated from the formulas that it shows.

const SUPERSCRIPTS = { "-": "⁻", "+": "", ...[..."⁰¹²³⁴⁵⁶⁷⁸⁹"] };

function printed(number) {
  const [mantissa, decades] = number.toExponential(4).split("e");
  const power = [...decades].map((mark) => SUPERSCRIPTS[mark]).join("");
  const isPlain = decades > -4 && decades < 6;
  const text = isPlain ? String(Number(number.toPrecision(5))) : `${Number(mantissa)} × 10${power}`;
  return text.replace("-", "−");
}

function update(form) {
  const boxes = [...form.querySelectorAll("input")];
  const typed = boxes.map((box) => box.valueAsNumber);
  const isRead = typed.every(Number.isFinite) && boxes.every((box) => box.validity.valid);
  const { answers, conditions } = form.compute(typed);
  const broken = conditions.map((isMet) => isRead && !isMet);
  const holds = isRead && !broken.includes(true);
  form.querySelector(".unreadable").hidden = isRead;
  form.querySelector(".undefined").hidden = !holds || answers.every(Number.isFinite);
  form.querySelectorAll(".condition").forEach((warning, index) => {
    warning.hidden = index !== broken.indexOf(true);
  });
  form.querySelectorAll("output").forEach((output, index) => {
    const hasValue = holds && Number.isFinite(answers[index]);
    output.value = hasValue ? printed(answers[index]) : "—";
  });
}

for (const form of document.querySelectorAll("form.calculator")) {
  form.addEventListener("input", () => update(form));
  form.addEventListener("reset", () => setTimeout(update, 0, form));
  form.addEventListener("submit", (event) => event.preventDefault());
  update(form);
}
