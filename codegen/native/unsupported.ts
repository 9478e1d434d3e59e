/** Thrown on meeting what native cannot do. The message is the reason that the developer gets. */
export class Unsupported {
  constructor(readonly reason: string) {}
}
