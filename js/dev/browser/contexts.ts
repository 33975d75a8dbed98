type Create = (...parameters: unknown[]) => unknown;

const contexts = new Map<string, object>();

/** Wraps `createContext`, so that a module which runs again gets the context that it made before. */
export const sameContext =
  (key: string, create: Create): Create =>
  (...parameters) => {
    const made = create(...parameters);
    // Another library's function of that name.
    if (!(made instanceof Object && "Consumer" in made)) return made;

    const context = contexts.get(key) ?? made;
    contexts.set(key, context);
    // Where React keeps the default value between renders, and where Preact does.
    const field = "_currentValue" in made ? "_currentValue" : "__";
    return Object.assign(context, { [field]: Reflect.get(made, field) });
  };
