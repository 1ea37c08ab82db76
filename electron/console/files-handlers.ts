import type { Handlers } from '@shared/api/call';
import { scriptDraftSchema, type fileCalls } from '@shared/api/files';
import { Uploads } from './files-uploads';
import { XmlRecorder, type RecordedXml } from './history/xml-recorder';
import type { Services } from './services';

const PIECE_BYTES = 2 ** 20;

async function recorded(xml: Uint8Array): Promise<RecordedXml> {
  const recorder = new XmlRecorder();
  for (let at = 0; at < xml.length; at += PIECE_BYTES) await recorder.write(xml.subarray(at, at + PIECE_BYTES));
  return recorder.finish();
}

export function fileHandlers({ history, storage }: Services): Handlers<typeof fileCalls> {
  const uploads = new Uploads();
  const drafts = storage.collection('scripts', { version: 1, schema: scriptDraftSchema });
  return {
    'files.append': ({ uploadId, bytes }) => uploads.append(uploadId, bytes),
    'files.read': ({ uploadId, fileName }) => uploads.read(uploadId, fileName),
    'files.take': ({ uploadId, id }) => {
      const { result, xml } = uploads.find(uploadId, id);
      history.add(result, xml && recorded(xml));
      return result;
    },
    'files.release': ({ uploadId }) => uploads.release(uploadId),
    'scripts.drafts': () => drafts.list(),
    'scripts.keep': async (draft) => {
      await drafts.file(draft.id).update(() => draft);
    },
    'scripts.discard': ({ id }) => drafts.file(id).remove(),
  };
}
