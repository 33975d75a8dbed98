import type { BuildOptions } from "esbuild";
import type {
  AppProps,
  Component,
  IslandEventDetail,
  Props,
  Registration,
  Resolver,
  ServerHook,
} from "react-mount-rails";
import { mount, register, start, unmount, update } from "react-mount-rails";
import components from "react-mount-rails/components";
import { reactMount } from "react-mount-rails/esbuild";
import { pinnedUnder } from "react-mount-rails/importmap";
import { type AskError, use, useIsland } from "react-mount-rails/react";
import { serve } from "react-mount-rails/server";
import ReactRailsUJS from "react-mount-rails/ujs";

export type Types = [AppProps, Component, IslandEventDetail, Props, Registration, Resolver, ServerHook];
export const options: BuildOptions = { plugins: [reactMount({ componentPaths: ["app/islands"] })] };

register(components);
register(pinnedUnder("components"));
serve(components);
start();
ReactRailsUJS.mountComponents("#sidebar");
mount(document.body, "Chart", { points: [] });
unmount(document.body);
document.addEventListener("react-mount:error", ({ detail }) => window.ReactMount.unmount(detail.element));

export function useTotal(total: Promise<number>): [number, Promise<{ total: number } | string>] {
  const { reload } = useIsland<{ total: Promise<number> }>();
  // @ts-expect-error: it takes the names of props.
  reload({ only: ["totl"] });
  return [use(total), reload({ only: ["total"], params: { page: 2 } }).catch((error: AskError) => error.reason)];
}

// @ts-expect-error: it takes an element.
update("chart", {});
// @ts-expect-error: it takes an array.
reactMount({ componentPaths: "app/islands" });
// @ts-expect-error: it takes components.
serve("./components");
