type Create = (...parameters: unknown[]) => unknown;

const contexts = new Map<string, object>();

/** Wraps `createContext`, so that a module which runs again gets the context that it made before. */
export const sameContext =
  (key: string, create: Create): Create =>
  (...parameters) => {
    const made = create(...parameters);
    // Another library's function of that name.
    if (!(made instanceof Object && "_currentValue" in made)) return made;

    const context = contexts.get(key) ?? made;
    contexts.set(key, context);
    // Between renders, React keeps the default value here.
    return Object.assign(context, { _currentValue: made._currentValue });
  };
