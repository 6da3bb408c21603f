/** Jest cannot load yargs-parser, an ES module. It is given only names, each with its value if it takes one. */
export default function parse(words, { string }) {
  const options = {};
  while (words.length > 0) {
    const name = words.shift().slice(2);
    options[name] = string.includes(name) ? words.shift() : true;
  }
  return options;
}
