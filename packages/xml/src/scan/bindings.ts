import { NO_NAMESPACE, XML_NAMESPACE_NUMBER } from "./layout.ts";

/** The namespace that each prefix has at one point of a walk through an index. Both are known by their numbers. */
export class Bindings {
  readonly #namespaces: number[] = [NO_NAMESPACE, XML_NAMESPACE_NUMBER];
  /** Three numbers for each binding that is in force: its prefix, the namespace that it hides, and its element. */
  readonly #hidden: number[] = [];

  get(prefix: number): number {
    return prefix < this.#namespaces.length ? (this.#namespaces[prefix] as number) : NO_NAMESPACE;
  }

  bind(prefix: number, namespace: number, row: number): void {
    this.#hidden.push(prefix, this.get(prefix), row);
    while (this.#namespaces.length < prefix) this.#namespaces.push(NO_NAMESPACE);
    this.#namespaces[prefix] = namespace;
  }

  /** Undoes what the element at `row` bound. */
  leave(row: number): void {
    const hidden = this.#hidden;
    while (hidden.length > 0 && hidden[hidden.length - 1] === row) {
      hidden.pop();
      const namespace = hidden.pop() as number;
      this.#namespaces[hidden.pop() as number] = namespace;
    }
  }
}
