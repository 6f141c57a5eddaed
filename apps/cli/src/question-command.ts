// The shape of the commands that take a code or a matrix, ask one question and print the answer.
import type { Option } from 'commander';
import type { Context } from './context.js';
import { isForPeople, type Flags, type ScriptFormat } from './flags/flags.js';
import * as flag from './flags/options.js';
import type { Definition } from './flags/subcommand.js';
import { givenCodes, type CodeContext } from './input/codes.js';
import { nameOf, subjectOf, weighedSubjectOf, type Subject } from './input/subjects.js';
import { storedRun, type Storing } from './long-runs/stored-run.js';
import { left, type Columns, type Listing } from './print/columns.js';
import { latexComment } from './print/latex-table.js';
import { openRecords } from './print/listing.js';
import { capitalised } from './print/notation.js';
import { ownFields } from './print/own-fields.js';
import type { Fact } from './print/page.js';
import { subjectRecord, type Fields } from './print/records.js';
import { readFact, subjectFacts } from './print/subject.js';
import { SummaryTable, type Summary } from './print/summary-table.js';
import { openTable, textIn, verbatim, wholeTable } from './print/table.js';

interface Answer<Row> {
  /** Such as `[60, 30, 8]`. */
  readonly parameters: string;
  facts?(): Fact[];
  /** The line of JSON. Without it each row is a line, and they are too many to repeat the code. */
  readonly record?: Fields;
  /** The lines of CSV, if they are not the record. */
  readonly rows?: Row[] | AsyncIterable<Row>;
  /** A table of the rows follows the facts in text, and stands for them in LaTeX. */
  readonly table?: false | Columns<Row>;
  remarks?(): string[];
  /** With this, the answers for several codes make one table. */
  readonly summary?: Summary;
  script?(format: ScriptFormat): Iterable<string>;
}

/** A code may get several answers, as `decode` gives one for each word. */
type Ask<Row> = (
  subject: Subject,
  storing: Storing,
) => Promise<Answer<Row>> | AsyncIterable<Answer<Row>>;

interface Question<OwnFlags, Row> extends Omit<Definition, 'options' | 'run'> {
  readonly options?: Option[];
  readonly hasScripts?: boolean;
  /** Its own option --format, if `script` writes another format too. */
  readonly format?: Option;
  /** Whether it is about weights alone, and so takes the Hamming weight over R. */
  readonly isAboutWeights?: boolean;
  /** Whether it takes --checkpoint and --shard, and so makes its call through `storing`. */
  readonly isLong?: boolean;
  /** The columns of CSV. That of `code` tells the rows of several codes apart. */
  readonly fields: readonly string[] | ((flags: Flags & OwnFlags) => readonly string[]);
  /** Those that follow the columns of the code, whose positions scripts may rely on. */
  readonly lastFields?: readonly string[];
  /** Checks the flags, and gives what answers for each code. That tells the context of a stop. */
  prepare(context: CodeContext<OwnFlags>, operands: string[]): Ask<Row> | Promise<Ask<Row>>;
}

/** The facts that quote the user. */
const USERS_FACTS = ['name', 'read'];
const HEXADECIMAL_WORD = /^[\dA-Fu]+$/;
/** A longer fact stands in a comment above a table in LaTeX, and not in its caption. */
const MAX_CAPTION_FACT = 160;
/** A larger matrix would make a record too long to read back. */
const MAX_KEPT_ENTRIES = 2 ** 23;

/** The fields by which a result says which code it is about. */
async function codeFields(subject: Subject, format: 'json' | 'csv'): Promise<Fields> {
  const { code, map, linear } = subject;
  const { resultCells } = await import('@chainring/gray-map/formats');
  if (subject.isStabilizer) return {};
  const fits = code || linear.rowCount * linear.columnCount <= MAX_KEPT_ENTRIES;
  const record = fits ? await subjectRecord(subject) : undefined;
  const name = nameOf(subject);
  const fields =
    format === 'json' ? { ...map?.toJSON(), code: record } : record && resultCells(record);
  return { ...fields, ...(name !== undefined && { name }) };
}

async function printForPeople<Row>(context: Context, subject: Subject, answer: Answer<Row>) {
  const { output, page, flags } = context;
  const { table: columns, rows = [] } = answer;
  const isText = flags.format === 'text';
  const name = nameOf(subject)?.toString();
  const facts = [
    name !== undefined && (isText || !columns) && (['name', verbatim('text', name)] as const),
    readFact(subject),
    ...subjectFacts(flags, subject, answer.parameters),
    ...(answer.facts?.() ?? []),
  ].filter((fact) => !!fact);
  if (!columns) {
    if (isText) return output.write(page.facts(facts));
    type Pair = (typeof facts)[number];
    const isVerbatim = ([label, text]: Pair) =>
      USERS_FACTS.includes(label) || HEXADECIMAL_WORD.test(text);
    const value = (fact: Pair) => (isVerbatim(fact) ? verbatim : textIn)('latex', fact[1]);
    const sides = [left('', ([label]: Pair) => textIn('latex', label)), left('', value)];
    return output.writeAll(wholeTable(context, { columns: sides }, facts));
  }
  const texts = facts.map((fact) => fact.join(' ').trim());
  const long = texts.filter((text) => text.length > MAX_CAPTION_FACT);
  const caption = `${capitalised(texts.filter((text) => !long.includes(text)).join('; '))}.`;
  const heading = !isText && { name, title: [caption] };
  const table = openTable(context, { ...heading, columns }, Array.isArray(rows) ? rows : []);
  const above = isText ? `${page.facts(facts)}\n` : long.map(latexComment).join('');
  await output.write(above + table.head);
  for await (const row of rows) await output.write(table.row(row));
  await output.write(table.foot(answer.remarks?.()));
}

export function questionCommand<OwnFlags, Row extends Fields = never>(
  question: Question<OwnFlags, Row>,
): Definition {
  async function answerAll(context: CodeContext<OwnFlags>, operands: string[], storing: Storing) {
    const { output, flags } = context;
    const { format } = flags;
    const ask = await question.prepare(context, operands);
    let records: Listing<Fields> | undefined;
    let printed = 0;
    /** The first answer waits, until it is known whether it is the only one. */
    let first: { subject: Subject; answer: Answer<Row> } | undefined;
    const summaries = new SummaryTable(context);

    async function print(subject: Subject, answer: Answer<Row>, position: number) {
      if (isForPeople(format) && answer.summary) {
        first = position === 0 ? { subject, answer } : undefined;
        return summaries.add(subject, answer.summary);
      }
      if (isForPeople(format)) {
        if (printed++ > 0) await output.write('\n');
        return printForPeople(context, subject, answer);
      }
      if (format !== 'json' && format !== 'csv')
        return output.writeAll(answer.script?.(format) ?? []);
      const { fields, lastFields = [] } = question;
      const { record, rows } = answer;
      const aboutCode = record ? await codeFields(subject, format) : {};
      const own = ownFields(subject);
      records ??= await openRecords(format, {
        fields: typeof fields === 'function' ? fields(flags) : fields,
        csvFields: [...Object.keys(aboutCode), ...lastFields]
          .sort((a, b) => Number(a === 'grayMap') - Number(b === 'grayMap'))
          .concat(Object.keys(own)),
      });
      const number = format === 'csv' && { code: position + 1 };
      const lines = rows && (format === 'csv' || !record) ? rows : [record];
      for await (const line of lines)
        await output.write(records.row({ ...own, ...line, ...number, ...aboutCode }));
      await output.write(records.foot());
    }

    // A record that cannot be read does not lose the answers before it.
    try {
      await context.forEach(givenCodes(context, operands), async (given, position) => {
        const subject = (question.isAboutWeights ? weighedSubjectOf : subjectOf)(given, flags);
        const answers = await ask(subject, storing);
        if (!(Symbol.asyncIterator in answers)) return print(subject, answers, position);
        await context.forEach(answers, (answer) => print(subject, answer, position));
      });
    } finally {
      await (first ? printForPeople(context, first.subject, first.answer) : summaries.end());
    }
  }
  const run = (context: CodeContext<OwnFlags>, operands: string[]) =>
    storedRun(context, (storing) => answerAll(context, operands, storing));
  const { options: own = [], hasScripts, isLong } = question;
  const { format = hasScripts ? flag.anyFormat : flag.tableFormat } = question;
  const options = [flag.code, flag.matrix, own, format, flag.show, flag.gray, flag.effort];
  if (isLong) options.push(flag.checkpoint, flag.shard);
  return { ...question, operands: [flag.generators], options, run };
}
