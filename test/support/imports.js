import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';
import { prepare } from '../../server/transfer/prepare.ts';
import { PROFILE } from './rows.js';

const USER = { ...PROFILE, zone: 'Europe/Berlin' };
/** A Tuesday. */
const NOW = Date.parse('2030-01-01T10:00:00Z');

/** All that an import does short of storing. Each task has only its fields that are set, and names in place of ids. */
export async function read(content, options = {}, { zone = USER.zone, now = NOW } = {}) {
  const bytes = Buffer.isBuffer(content)
    ? content
    : Buffer.from(typeof content === 'string' ? content : JSON.stringify(content));
  const { preview, projects, portions, files } = await prepare({
    bytes,
    options,
    user: { ...USER, zone },
    now,
  });
  const [rows, comments] = ['tasks', 'comments'].map((kind) =>
    portions.flatMap((json) => JSON.parse(json)[kind]),
  );
  const tasks = rows.map((task) => {
    const { descr, notes, due, dueTime, dueZone, repeat, priority, labels, reminder } = task;
    const project = projects.find(({ pid }) => pid === task.pid);
    const fields = {
      descr,
      notes,
      due: [due, dueTime, dueZone].filter(Boolean).join(' '),
      repeat: repeat && repeat + (task.repeatFrom === 'due' ? '' : ' from completion'),
      start: task.start,
      duration: task.duration,
      waitsFor: task.blockedBy.map((id) => rows.find(({ tid }) => tid === id).descr),
      priority,
      labels,
      reminder,
      files: files
        .filter(({ tid }) => tid === task.tid)
        .map(({ name, bytes }) => `${name}: ${Buffer.from(bytes)}`),
      done: task.completedAt !== null,
      project: projects.length > 1 && project.name,
      section: project.sections.find(({ sid }) => sid === task.section)?.name,
      parent: task.parent && rows.find(({ tid }) => tid === task.parent).descr,
      comments:
        task.comments > 0 &&
        comments
          .filter(({ tid }) => tid === task.tid)
          .map(({ signature, body }) => (signature ? `${signature}: ${body}` : body)),
    };
    return Object.fromEntries(
      Object.entries(fields).filter(([, value]) => value && value.length !== 0),
    );
  });
  const warnings = preview.report?.warnings.map(({ line, message }) =>
    line ? `${line}: ${message}` : message,
  );
  return {
    format: preview.report?.format,
    problem: preview.problem,
    projects,
    rows,
    comments,
    tasks,
    warnings,
  };
}

export function zipOf(entries) {
  const zip = new ZipFile();
  for (const [name, content] of Object.entries(entries)) zip.addBuffer(Buffer.from(content), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** A workbook of sheets by name. A number is styled as a date. */
export function workbookOf(sheets) {
  const names = Object.keys(sheets);
  const cell = (value, at) => {
    if (typeof value === 'string') return `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
    return `<c r="${at}" ${typeof value === 'number' ? 's="1"' : 't="b"'}><v>${Number(value)}</v></c>`;
  };
  const row = (cells, index) =>
    `<row r="${index + 1}">${cells.map((value, at) => cell(value, 'ABCDEFGH'[at] + (index + 1))).join('')}</row>`;
  const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const relation = (id, type, target) =>
    `<Relationship Id="${id}" Type="${OFFICE}/${type}" Target="${target}"/>`;
  return zipOf({
    'xl/workbook.xml': `<workbook xmlns:r="${OFFICE}"><sheets>${names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="r${at}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('s', 'styles', 'styles.xml')}${names.map((_, at) => relation(`r${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}
