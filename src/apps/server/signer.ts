import { createHmac } from 'node:crypto';
import type { StudyFolder } from './study-folder.ts';

const SEAL_LENGTH = 20;

/** Gives the seal of a value. `kind` keeps the seal of one kind of value from passing for another's. */
export type Seal = (kind: 'change' | 'deletion' | 'unpairing' | 'roster', value: unknown) => string;

/** Signs with the operator's token and the study's id, so that no tablet can forge a signature or take one to another study. */
export class Signer {
  readonly #study: StudyFolder;
  readonly #operatorToken: string;

  constructor(study: StudyFolder, operatorToken = '') {
    this.#study = study;
    this.#operatorToken = operatorToken;
  }

  async sign(text: string): Promise<Buffer> {
    return this.#hmac((await this.#study.identity()).id, text);
  }

  async sealer(): Promise<Seal> {
    const { id } = await this.#study.identity();
    return (kind, value) =>
      this.#hmac(id, `${kind} ${JSON.stringify(value)}`)
        .toString('hex')
        .slice(0, SEAL_LENGTH);
  }

  #hmac(studyId: string, text: string): Buffer {
    return createHmac('sha256', this.#operatorToken).update(`${studyId} ${text}`).digest();
  }
}
