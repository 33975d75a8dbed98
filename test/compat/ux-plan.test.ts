import { dirname, relative } from "node:path";
import { expect, it } from "vitest";
import { type Layout, planBundles } from "../../js/compat/scripts/ux-plan";
import { scratchApp } from "../build/scratch-app";

/** Each file's folder is its bundle. */
async function plan(files: Record<string, string>, changes: Partial<Layout> = {}) {
  const folder = `${scratchApp(files).root}/components`;
  const bundles: Layout["bundles"] = { shared: [] };
  for (const path of Object.keys(files)) {
    bundles[dirname(path)] = [...(bundles[dirname(path)] ?? []), `${folder}/${path}`];
  }
  const { external = [], ...own } = bundles;
  const layout = { sharedBundle: "shared", bundles: own, always: [], isolated: [], external, autoShared: true };

  const result = await planBundles({ ...layout, provided: [], ...changes });
  const names = Object.entries(result.bundles).map(([name, { files }]) => [
    name,
    files.map((file) => relative(folder, file)),
  ]);
  return { ...result, files: Object.fromEntries(names) };
}

const BORROWING = {
  "users/avatar.jsx": "const Avatar = () => <Initials />;",
  "users/initials.jsx": "window.Initials = () => null;",
  "users/list.jsx": "class List {}",
  "posts/post.jsx": "function Post() { return <Avatar />; }",
};

it("moves what two controllers need to the shared bundle, and no more", async () => {
  const { files, owners } = await plan(BORROWING);

  expect(files).toEqual({
    shared: ["users/initials.jsx", "users/avatar.jsx"],
    users: ["users/list.jsx"],
    posts: ["posts/post.jsx"],
  });
  expect(owners).toEqual({ Avatar: ["shared"], Initials: ["shared"], List: ["users"], Post: ["posts"] });
});

it("gives both a copy without autoShared", async () => {
  const { files } = await plan(BORROWING, { autoShared: false });
  expect([files.shared, files.posts]).toEqual([[], ["users/initials.jsx", "users/avatar.jsx", "posts/post.jsx"]]);
});

it.each(["isolated", "always"])("takes nothing from a bundle that is %s", async (setting) => {
  const { files } = await plan(BORROWING, { [setting]: ["users"] });
  expect([files.shared, files.posts]).toEqual([[], ["posts/post.jsx"]]);
});

it("takes text, comments, keys and properties for no use of a name", async () => {
  const { files } = await plan({
    "users/show.jsx": "const Show = () => null;",
    "posts/post.jsx": `// Show\nconst Post = () => <a title='Show "it"' b={{ Show: x.Show }}>Show more, it's Show</a>;`,
  });
  expect(files.shared).toEqual([]);
});

it("lets each controller keep a name that several define", async () => {
  const { files, owners } = await plan({
    "posts/show.jsx": "const Show = () => null;",
    "users/page.jsx": "const Page = () => <Show />;",
    "users/show.jsx": "const Show = () => null;",
    "tags/tag.jsx": "const Tag = () => <Page />;",
  });

  expect(files).toMatchObject({ shared: [], tags: ["users/show.jsx", "users/page.jsx", "tags/tag.jsx"] });
  expect(owners.Show).toEqual(["posts", "users"]);
});

it("shares a hook, but no other name in lower case", async () => {
  const { files } = await plan({
    "users/use_user.js": "function useUser() {}",
    "users/data.js": "var data = 1;",
    "posts/post.jsx": "const Post = ({ data }) => useUser(data);",
  });
  expect(files.shared).toEqual(["users/use_user.js"]);
});

it("lists the provided names that a bundle uses, in any case and ahead of an outside file", async () => {
  const sources = { "external/maps.js": "var Maps = 1;", "posts/post.jsx": "const Post = () => axios.get(Maps);" };
  const { files, bundles } = await plan(sources, { provided: ["Maps", "axios", "get", "Post", "Unused"] });

  expect([files.posts, bundles.posts?.provided]).toEqual([["posts/post.jsx"], ["Maps", "axios"]]);
});

it("adds an outside file only where it is used", async () => {
  const { files } = await plan({
    "external/chart.js": "var Chart = 1;",
    "posts/post.jsx": "const Post = () => [Chart, Maps];",
    "users/user.jsx": "const User = 1;",
  });

  expect(files).toEqual({ shared: [], posts: ["external/chart.js", "posts/post.jsx"], users: ["users/user.jsx"] });
});

it("indexes a module's exports, and a file that doesn't compile", async () => {
  const { owners } = await plan({
    "posts/new_form.jsx": "const Private = 1; export const Field = Private; export default () => null;",
    "posts/broken.jsx": "var Broken = <p>;",
    "posts/brew.js.jsx.coffee": "@Brew = -> `<p />`",
  });
  expect(Object.keys(owners).sort()).toEqual(["Brew", "Broken", "Field", "NewForm"]);
});
