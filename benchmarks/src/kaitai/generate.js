// node generate.js OUTPUT: compiles the schemas beside this file to Java.
const fs = require("node:fs");
const path = require("node:path");
const compiler = require("kaitai-struct-compiler");
const yaml = require("js-yaml");

const PACKAGE = "dev.bitloom.benchmarks.kaitai";
const schemas = path.join(__dirname, "schemas");
const output = path.join(process.argv[2], ...PACKAGE.split("."));

const load = (file) => yaml.load(fs.readFileSync(path.join(schemas, file), "utf8"));
const importer = { importYaml: async (name) => load(`${name}.ksy`) };

async function main() {
  fs.mkdirSync(output, { recursive: true });
  for (const schema of fs.readdirSync(schemas)) {
    const files = await compiler.compile("java", load(schema), importer, false);
    for (const [name, source] of Object.entries(files)) {
      fs.writeFileSync(path.join(output, path.basename(name)), `package ${PACKAGE};\n${source}`);
    }
  }
}

main().catch((error) => {
  console.error(String(error));
  process.exit(1);
});
