import type { OpeningProgress, ReadingOptions, Refusal, FileSource } from "../protocol";
import { messageOf } from "../words";
import { optionsInAddress } from "./address";
import { Results } from "./results";
import { Session } from "./session";

/** Which file is on the page, and which is on its way. Each change ends with a call to `render`. */
export class Explorer {
  loading?: { session: Session; fileName: string; progress: OpeningProgress };
  failure?: Refusal & { source?: FileSource };
  /** These stay until another file has been read, so that a bad or cancelled one loses nothing. */
  results?: Results;
  isPrinting = matchMedia("print").matches;

  constructor(readonly render: () => void) {}

  openFile(file: File, options: ReadingOptions = optionsInAddress(location.hash, file)): Promise<void> {
    return this.open({ file, options });
  }

  async open(source: FileSource): Promise<void> {
    this.loading?.session.close();
    this.failure = undefined;
    try {
      const session: Session = new Session(source, (progress) => {
        if (this.loading?.session !== session) return;
        this.loading.progress = progress;
        this.render();
      });
      const fileName = "file" in source ? source.file.name : "the network";
      this.loading = { session, fileName, progress: { step: "reading" } };
      this.render();
      const refusal = await session.refusal;
      if (refusal) return this.fail({ ...refusal, source });
      const results = await Results.of(session, source, this);
      if (this.loading?.session !== session) return;
      this.results?.session.close();
      [this.results, this.loading] = [results, undefined];
      results.start();
    } catch (error) {
      this.fail({ reason: messageOf(error), source });
    }
  }

  setPrinting(isPrinting: boolean): void {
    this.isPrinting = isPrinting;
    this.render();
  }

  cancel(): void {
    this.loading?.session.close();
    this.loading = undefined;
    this.render();
  }

  report(failure: string | undefined): void {
    this.failure = failure === undefined ? undefined : { reason: failure };
    this.render();
  }

  private fail(failure: Explorer["failure"]): void {
    this.failure = failure;
    this.cancel();
  }
}
