// The files that the helper writes on an island. lib/react_mount/carried_files.rb is the other half.
import { attributeOf, isMarked } from "../markup";

export const FILES = "data-react-files";

/** The key of the component's file, the build's loader, since when that has been served, and then the files. */
export function carriedBy(element?: Element): string[] {
  // Bare names only, so that markup can lead to no script outside the build's folder.
  const [, files, key] =
    /^([\w. -]+)\|(.+)/s.exec((element && isMarked(element) && attributeOf(element, FILES)) || "") ?? [];
  return files ? [key as string, ...files.split(" ")] : [];
}
