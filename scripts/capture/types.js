import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { API, ModuleKind, SymbolFlags, TypeFlags } from 'typescript/sync';
import { entryPoints } from '../../tests/support/releases/exports.js';

/** Writes a program that names every exported type, and each member, parameter and result that one leads to. */

const PREAMBLE = `
type Known<T> = 0 extends 1 & T ? never : T;
/** A union may gain choices. */
type Has<T, Choices extends Known<T>> = Choices;
type Is<T extends AtMost, AtMost, AtLeast extends Known<T>> = AtLeast;
type Member<T, Name extends keyof T> = T[Name];
type Optional<T, Name extends { [Key in keyof T]-?: {} extends Pick<T, Key> ? Key : never }[keyof T]> = T[Name];
/** It can still be called with only so many arguments. */
type Takes<T extends (...args: Given) => unknown, Given extends never[]> = T;
type Makes<T extends new (...args: Given) => unknown, Given extends never[]> = T;
`;

const PLAIN = TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean;
const LITERAL = TypeFlags.StringLiteral | TypeFlags.NumberLiteral | TypeFlags.BooleanLiteral;
const OBJECT = TypeFlags.Object | TypeFlags.Intersection;

class ProgramWriter {
  lines = [];
  #checker;
  #names = new Set();
  #walked = new Set();

  constructor(checker) {
    this.#checker = checker;
  }

  /** Declares an alias, whose name tells a reader of the compiler's error where it is. */
  declare(wanted, expression) {
    let name = wanted.replace(/\W/g, '_');
    while (this.#names.has(name)) name += '_';
    this.#names.add(name);
    this.lines.push(`type ${name} = ${expression};`);
    return name;
  }

  /** A line that nothing refers to. */
  check(expression) {
    this.lines.push(`type _${this.lines.length} = ${expression};`);
  }

  /** `isExact` is for what a program reads. What it gives may come to take more. */
  walk(type, name, expression, isExact = true) {
    const text = (each) => this.#checker.typeToString(each);
    if (type.flags & PLAIN && isExact) return this.check(`Is<${expression}, ${text(type)}, ${text(type)}>`);
    const choices = type.isUnionType() ? type.getTypes() : [type];
    const simple = choices.filter(({ flags }) => flags & (PLAIN | LITERAL));
    const objects = choices.filter(({ flags }) => flags & OBJECT);
    if (simple.length > 0) this.check(`Has<${expression}, ${simple.map(text).join(' | ')}>`);
    else if (objects.length === 0) this.check(expression);
    if (objects.length === 1) {
      const whole = choices.length === 1 ? expression : `Extract<${expression}, object>`;
      this.#walkObject(objects[0], name, whole, isExact);
      return;
    }
    const told = objects.map((object) => [object, ...this.#tellApart(object, objects)]);
    // The union of all messages has no tag. Their fields are held by value, in exports.json.
    if (told.filter(([, label]) => label === 'header').length > 1) return this.check(expression);
    for (const [object, label, pattern] of told) {
      const among = label === 'object' ? `Exclude<${expression}, Function>` : expression;
      this.#walkObject(object, `${name}_${label}`, `Extract<${among}, ${pattern}>`, isExact);
    }
  }

  #tellApart(type, siblings) {
    if (type.getCallSignatures().length > 0) return ['function', 'Function'];
    if (this.#checker.isArrayLikeType(type)) return ['list', 'readonly unknown[]'];
    const required = type.getProperties().filter(({ flags }) => !(flags & SymbolFlags.Optional));
    const tags = required
      .map((member) => [member.name, this.#checker.getTypeOfSymbol(member)])
      .filter(([, tag]) => tag.isStringLiteralType());
    const fields = tags.map(([name, { value }]) => `${name}: "${value}"`);
    const hasTag = (other, [name, { value }]) =>
      other.getProperties().some((each) => each.name === name && this.#checker.getTypeOfSymbol(each).value === value);
    // Where its tags fit another choice too, one of its members tells the two apart.
    if (siblings.some((other) => other !== type && tags.every((tag) => hasTag(other, tag))))
      fields.push(`${required.at(-1)?.name}: unknown`);
    if (tags.length > 0) return [tags[0][1].value, `{ ${fields.join('; ')} }`];
    return required.length > 0 ? [required[0].name, `{ ${required[0].name}: unknown }`] : ['object', 'object'];
  }

  #walkObject(type, wanted, expression, isExact) {
    const checker = this.#checker;
    if (checker.isTupleType(type))
      return this.walk(checker.getTypeArguments(type)[0], wanted, `${expression}[0]`, false);
    if (checker.isArrayType(type)) return this.walk(checker.getTypeArguments(type)[0], wanted, `${expression}[number]`);
    if (type.getSymbol()?.name === 'Promise')
      return this.walk(checker.getTypeArguments(type)[0], wanted, `Awaited<${expression}>`);
    const members = type.getProperties().filter(isOurs);
    if (this.#walked.has(type.id) && members.length > 0)
      return this.check(`Has<keyof ${expression}, ${members.map(({ name }) => `"${name}"`).join(' | ')}>`);
    if (members.length > 0) this.#walked.add(type.id);
    const name = this.declare(wanted, expression);
    for (const member of members) {
      const isRequired = !(member.flags & SymbolFlags.Optional);
      const reached = `${isRequired ? 'Member' : 'Optional'}<${name}, "${member.name}">`;
      this.walk(checker.getTypeOfSymbol(member), `${name}_${member.name}`, reached, isRequired);
    }
    const [[call], [construct]] = [type.getCallSignatures(), type.getConstructSignatures()];
    if (call && isOurs({ declarations: [call.declaration] })) {
      // A program's own callback may come to be given more arguments.
      this.#walkParameters(call, name, isExact && 'Takes', 'Parameters');
      // What a generic function gives depends on its call, which tests/support/releases/program.ts makes.
      if (call.getTypeParameters().length === 0)
        this.walk(call.getReturnType(), `${name}_result`, `ReturnType<${name}>`);
    }
    if (construct) this.#walkParameters(construct, name, 'Makes', 'ConstructorParameters');
  }

  #walkParameters(signature, name, arity, list) {
    if (!signature.declaration || signature.hasRestParameter || isPrivate(signature.declaration.resolve())) return;
    const parameters = signature.getParameters();
    const required = parameters.filter(({ valueDeclaration }) => !valueDeclaration.resolve().questionToken);
    if (arity) this.check(`${arity}<${name}, [${required.map(() => 'never').join(', ')}]>`);
    if (signature.getTypeParameters().length > 0) return;
    for (const [index, parameter] of parameters.entries())
      this.walk(this.#checker.getTypeOfSymbol(parameter), `${name}_${index}`, `${list}<${name}>[${index}]`, false);
  }
}

const isPrivate = (node) => /^\s*(private|protected) /.test(node.getText());

/** Not a private member, or one of Node's, the DOM's or another package's. */
function isOurs({ name = '', declarations }) {
  return !/^(#|__[#@]|prototype$)/.test(name) && declarations.every(({ path }) => path.includes('/dist/lib/'));
}

function writeExport(writer, checker, symbol, space, isRepeat) {
  const { name } = symbol;
  const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  if (target.flags & SymbolFlags.Type) {
    const count = target.declarations[0].resolve().typeParameters?.length ?? 0;
    const expression = `${space}.${name}${count > 0 ? `<${Array(count).fill('any').join(', ')}>` : ''}`;
    if (isRepeat) writer.check(expression);
    else writer.walk(checker.getDeclaredTypeOfSymbol(target), name, expression);
  }
  if (target.flags & SymbolFlags.Value) {
    const expression = `typeof ${space}.${name}`;
    // A constant's members are held by its value, in exports.json.
    if (isRepeat || target.flags & SymbolFlags.Variable) writer.check(expression);
    else writer.walk(checker.getTypeOfSymbol(target), name, expression);
  }
}

export function writeTypeProgram() {
  const spaces = entryPoints().map((entry) => [entry.split('/')[1] ?? 'opal', entry]);
  const imports = spaces.map(([space, entry]) => `import type * as ${space} from '${entry}';`).join('\n');
  // Only a file inside the package can import it by name.
  const file = fileURLToPath(new URL('entry-points.ts', import.meta.url));
  writeFileSync(file, imports);
  const api = new API({ cwd: process.cwd() });
  try {
    const compilerOptions = { strict: true, module: ModuleKind.NodeNext, types: ['node'], skipLibCheck: true };
    const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles: [file], compilerOptions }] });
    const { checker } = snapshot.getProject(snapshot.operation.createdPrograms[0].id);
    const writer = new ProgramWriter(checker);
    const seen = new Set();
    for (const [space, entry] of spaces) {
      const module = checker.getSymbolAtPosition(file, imports.indexOf(`'${entry}'`) + 1);
      for (const symbol of checker.getExportsOfModule(module)) {
        writeExport(writer, checker, symbol, space, seen.has(symbol.name));
        seen.add(symbol.name);
      }
    }
    return `// Written by scripts/capture-release.js.\n${imports}\n${PREAMBLE}\n${writer.lines.join('\n')}\n`;
  } finally {
    api.close();
    rmSync(file);
  }
}
