import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/**
 * The licences that must travel with the bundles, since a copy of Plexdesk has no node_modules to hold them.
 *
 * @param {string[]} bundledFiles absolute paths
 */
export function licencesOf(bundledFiles) {
  const folders = bundledFiles.flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []);
  const notices = [...new Set(folders)].map(noticeOf).sort();
  return `${['Plexdesk contains these packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
