import type { Bundle } from "../bundle";
import type * as sheets from "../sheets";

export type Sheets = typeof sheets;

/**
 * What the page's entry script gives to a build's loader and catalog. A frame can bring those of a later build, so a
 * change that breaks this, `Bundle` or `Island` has to rename the attributes that name a build.
 */
export interface Host {
  nonce: string;
  /** When the server that sent this page began to serve its build. */
  since: number;
  /** The bundle of a loader or a catalog. */
  bundle(file: string): Promise<Bundle>;
  sheets(): Promise<Sheets>;
  /** Asks the server which build it has now, and goes over to it if it is a later one. Gives the loader in use. */
  renew(): Promise<string>;
}

export type BundleFactory = (host: Host) => Bundle;
