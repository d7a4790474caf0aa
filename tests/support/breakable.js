/** Lets a test break a page's sound and storage in the ways that iOS does. */

/** `window.breakAudio(how, newOnesToo)` breaks every audio context so far, for good. */
export function breakableAudio(page) {
  return page.addInitScript(() => {
    let faultOfNewOnes;
    window.audioContexts = [];
    window.AudioContext = class extends AudioContext {
      constructor(options) {
        super(options);
        window.audioContexts.push(this);
        if (faultOfNewOnes) this.break(faultOfNewOnes);
      }
      break(how) {
        this.fault = how;
        if (super.state !== 'closed') this.suspend().catch(() => undefined);
      }
      get state() {
        return (
          { interrupted: 'interrupted', frozen: 'running', 'deaf to touches': 'suspended' }[this.fault] ?? super.state
        );
      }
      resume() {
        return this.fault ? new Promise(() => undefined) : super.resume();
      }
    };
    window.breakAudio = (how, newOnesToo) => {
      faultOfNewOnes = newOnesToo ? how : undefined;
      for (const context of window.audioContexts) context.break(how);
    };
  });
}

/**
 * `window.storageFaults` lists what goes wrong next, each once: `open hangs`, `read hangs`, `write hangs`, `write aborts`,
 * `full` or `closes`. `window.storageFaultsMet` lists those that have happened.
 */
export function breakableStorage(page, firstFaults = []) {
  return page.addInitScript((faults) => {
    Object.assign(window, { storageFaults: faults, storageFaultsMet: [] });
    const meets = (fault) => {
      const index = window.storageFaults.indexOf(fault);
      return index >= 0 && window.storageFaultsMet.push(...window.storageFaults.splice(index, 1));
    };
    const silenced = (request) => Object.assign(request, { addEventListener: () => undefined });
    const { open } = IDBFactory.prototype;
    IDBFactory.prototype.open = function (name, version) {
      if (!(name === 'opal-journal' && version && meets('open hangs'))) return open.call(this, name, version);
      return silenced(open.call(this, 'unused'));
    };
    const { getAll } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.getAll = function (...args) {
      const request = getAll.apply(this, args);
      return this.name === 'runs' && meets('read hangs') ? silenced(request) : request;
    };
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (stores, mode) {
      const isWrite = mode === 'readwrite' && [stores].flat().includes('checkpoints');
      if (isWrite && meets('full')) throw new DOMException('', 'QuotaExceededError');
      if (isWrite && meets('closes')) this.close();
      const started = transaction.call(this, stores, mode);
      if (isWrite && meets('write aborts')) queueMicrotask(() => started.abort());
      else if (isWrite && meets('write hangs')) {
        // It stays open, and so holds up every later one.
        const store = started.objectStore('checkpoints');
        const spin = () => store.count().addEventListener('success', spin);
        started.commit = () => undefined;
        spin();
      }
      return started;
    };
  }, firstFaults);
}
