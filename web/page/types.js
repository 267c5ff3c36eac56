/**
 * @typedef {Record<string, string>} Settings As web/requests/settings.hpp describes them.
 * @typedef {{source: string, settings: Settings}} Draft
 * @typedef {Record<string, Blob | string>} Files By path.
 *
 * @typedef {object} Task A lesson, an assignment, the catalogue, or the student's own programs.
 * @property {string} id
 * @property {string} title
 * @property {string} text Markdown.
 * @property {Record<string, Draft>} programs As they were handed out. It opens on the first.
 * @property {Files} files The assignment, problems and keys.
 * @property {string} [assignment] Its path among the files.
 * @property {string} [starter] The program that a lesson's exercise starts from.
 * @property {boolean} [isDropped] It is the teacher's own copy.
 *
 * @typedef {object} Content What pack_page.js or a teacher's export puts into the page.
 * @property {string} version
 * @property {Task[]} lessons
 * @property {Record<string, string>} manual Markdown, by its file's name.
 * @property {Task} [assignment] Its files are in base64.
 *
 * @typedef {object} Job What an action works on.
 * @property {string} subject A program's name, or an algorithm's.
 * @property {Settings} settings
 * @property {Files} files
 * @property {string[]} [algorithms] To compare.
 * @property {string} [assignment]
 *
 * @typedef {Record<string, any>} Report A document of docs/json.md, with what web/requests/ adds.
 * @typedef {{share?: number | null, label?: string, printed?: string}} Progress
 */
export {};
