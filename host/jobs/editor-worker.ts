/** The entry of the editor's thread. It stays for minutes, so it does without the emulator and the checker. */
import { answerParent } from '../threads/thread';
import { editorJobs } from './editor';

answerParent(editorJobs);
