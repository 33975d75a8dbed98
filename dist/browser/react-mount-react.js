// Compiled from js/ by bin/dist.

// js/react/form/form.ts
import {
  createElement,
  forwardRef,
  useEffect,
  useRef,
  useState
} from "react";

// js/client/real.ts
var real = (node) => node instanceof HTMLFormElement || node instanceof Document ? new Proxy(node, {
  get(_, key) {
    const value = Reflect.get(Object.getPrototypeOf(node), key, node);
    return typeof value === "function" ? value.bind(node) : value;
  }
}) : node;
var realGlobal = (name) => Object.hasOwn(globalThis, name) ? Reflect.get(globalThis, name) : void 0;

// js/react/form/token.ts
var meta = (name) => real(document).head.querySelector(`meta[name="${name}"]`)?.content;
var tokenParameter = () => meta("csrf-param") ?? "authenticity_token";
function token() {
  const prefix = `${encodeURIComponent(tokenParameter())}=`;
  const cookies = real(document).cookie.split("; ");
  const cookie = cookies.find((pair) => pair.startsWith(prefix))?.slice(prefix.length);
  return cookie ? decodeURIComponent(cookie) : meta("csrf-token");
}

// js/react/form/turbo.ts
var turbo = () => realGlobal("Turbo");
var turboOption = (name, form, submitter) => submitter?.getAttribute(`data-turbo-${name}`) ?? real(form).getAttribute(`data-turbo-${name}`) ?? void 0;
function isDriven(form, submitter) {
  const element = real(submitter ?? form);
  const choice = element.closest("[data-turbo]")?.getAttribute("data-turbo");
  const isOn = turbo()?.session?.drive !== false || choice === "true" || !!element.closest("turbo-frame");
  return !!turbo() && choice !== "false" && isOn;
}
function frameOf(form, submitter) {
  if (!isDriven(form, submitter)) return;
  const own = real(form).closest("turbo-frame");
  const id = turboOption("frame", form, submitter) ?? own?.getAttribute("target");
  if (id === "_top") return;
  const frame = id === "_parent" ? real(own?.parentElement)?.closest("turbo-frame") : id && real(document).querySelector(`turbo-frame#${CSS.escape(id)}`) || own;
  return frame?.hasAttribute("disabled") === false ? frame : void 0;
}
var confirms = (question, form, submitter) => turbo()?.config?.forms?.confirm?.(question, form, submitter) ?? confirm(question);

// js/react/form/submission.ts
function submissionOf(form, submitter) {
  const chosen = (name) => submitter?.getAttribute(`form${name}`) ?? real(form).getAttribute(name) ?? "";
  const url = new URL(chosen("action") || location.href, real(document).baseURI);
  if (/^(get|dialog)$/i.test(chosen("method")) || url.origin !== location.origin) return;
  const fields = new FormData(form, submitter);
  if (!/^(_self)?$/.test(chosen("target"))) {
    const sign = ({ formData }) => formData.append(tokenParameter(), token() ?? "");
    if (!fields.get(tokenParameter())) real(form).addEventListener("formdata", sign, { once: true });
    setTimeout(() => real(form).removeEventListener("formdata", sign));
    return;
  }
  const ofButton = submitter?.getAttribute(submitter.getAttribute("name") === "_method" ? "value" : "formmethod");
  const method = String(ofButton ?? fields.getAll("_method").at(-1) ?? "post").toUpperCase();
  fields.set("_method", method);
  return { form, submitter, url, method, fields, frame: frameOf(form, submitter) };
}
function send({ url, fields, frame }, prefersPage) {
  const types = prefersPage ? "text/html, application/json" : "application/json, text/html";
  const headers = new Headers({ Accept: turbo() ? `text/vnd.turbo-stream.html, ${types}` : types });
  headers.set("React-Mount-Form", "1");
  const secret = token();
  if (secret) headers.set("X-CSRF-Token", secret);
  if (frame) headers.set("Turbo-Frame", frame.id);
  return (turbo()?.fetch ?? fetch)(url, { method: "POST", body: fields, headers, mode: "same-origin" });
}

// js/react/form/errors.ts
var isText = (value) => typeof value === "string";
var camelize = (key) => key.replace(/_([a-z\d])/g, (_, letter) => letter.toUpperCase());
function errorsIn(data) {
  const found = data?.errors ?? data;
  const byName = isText(found) || Array.isArray(found) ? { base: found } : found ?? {};
  const errors = {};
  for (const [key, value] of Object.entries(byName)) {
    const messages = [value].flat();
    if (!messages.every(isText)) return;
    if (messages.length) errors[key === "error" && isText(value) ? "base" : key] = messages;
  }
  const entries = Object.entries(errors);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(errors, camelize(key))) Object.defineProperty(errors, camelize(key), { value });
  }
  return entries.length ? errors : void 0;
}

// js/react/form/answer.ts
function failed({ method, url }, why, response, cause) {
  const error = new Error(`react_mount: ${method} ${url.pathname} ${why}`, { cause });
  return { failure: Object.assign(error, { name: "FormFailure", status: response?.status ?? 0, response }) };
}
async function read(submission, response) {
  const { ok, status, headers } = response;
  const named = headers.get("React-Mount-Redirect");
  const text = named === null ? await response.clone().text() : "";
  const type = text.trim() && headers.get("Content-Type") || "";
  const stream = type.includes("turbo-stream") && text.includes("<turbo-stream") ? text : void 0;
  const isPage = !stream && type.includes("html");
  const data = /[/+]json\b/.test(type) ? JSON.parse(text) : void 0;
  const fail = (why) => ({ stream, ...failed(submission, `answered ${status}${why}`, response) });
  if (status === 422) {
    const errors = stream ? {} : errorsIn(data);
    if (errors) return { errors, stream };
    return fail(" with no messages. Check the CSRF token, and `render json: record.errors, status: 422`.");
  }
  if (!ok) return fail(".");
  const redirect = named ?? (response.redirected && isPage ? response.url : null);
  if (isPage && !redirect && status === 200) return fail(" with a page. Redirect, or render JSON or a Turbo Stream.");
  const target = redirect ?? headers.get("Location");
  const url = target === null ? void 0 : new URL(target, response.url);
  if (url?.protocol === "javascript:") return fail(" with a script as its location.");
  return { stream, isRedirect: redirect !== null, result: { status, data, location: url?.href } };
}
async function answerTo(submission, prefersPage) {
  let response;
  try {
    response = await send(submission, prefersPage);
    return await read(submission, response);
  } catch (cause) {
    return failed(submission, response ? "got an answer that can't be read." : "got no answer.", response, cause);
  }
}

// js/react/form/navigation.ts
var ARRIVAL_PATIENCE_MS = 1e4;
var ARRIVALS = ["pageshow", "turbo:load", "turbo:frame-load", "turbo:frame-missing", "turbo:fetch-request-error"];
var withoutHash = (url) => url.split("#")[0];
function watchLeaving({ form, frame }) {
  const page = withoutHash(location.href);
  const source = frame?.getAttribute("src");
  let isVisiting = false;
  const hear = (event) => {
    isVisiting = withoutHash(event.detail.url) !== page;
  };
  addEventListener("turbo:visit", hear);
  return () => {
    removeEventListener("turbo:visit", hear);
    const hasMoved = withoutHash(location.href) !== page || frame?.getAttribute("src") !== source;
    return isVisiting || frame?.isConnected === false || hasMoved && !real(form).isConnected;
  };
}
function arrivalIn(frame) {
  return new Promise((resolve) => {
    const listening = new AbortController();
    const end = () => {
      listening.abort();
      clearTimeout(timer);
      resolve();
    };
    const hear = ({ target }) => {
      if (target === frame || target.localName !== "turbo-frame") end();
    };
    const timer = setTimeout(end, ARRIVAL_PATIENCE_MS);
    for (const type of ARRIVALS) addEventListener(type, hear, { signal: listening.signal });
  });
}
function visit(url, { form, submitter, frame }) {
  const arrival = arrivalIn(frame);
  const isSamePage = withoutHash(url) === withoutHash(location.href);
  const action = turboOption("action", form, submitter);
  if (isDriven(form, submitter) && new URL(url).origin === location.origin) {
    const ofPage = { action: action ?? (isSamePage ? "replace" : "advance"), shouldCacheSnapshot: false };
    turbo()?.visit(url, frame ? { action, frame: frame.id } : ofPage);
  } else if (isSamePage && url.includes("#")) {
    history.replaceState(history.state, "", url);
    location.reload();
  } else {
    location.assign(url);
  }
  return arrival;
}

// js/react/form/submit.ts
function safely(callback) {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}
async function submit(submission, callbacks, update) {
  const { form, submitter, method, url } = submission;
  const question = turboOption("confirm", form, submitter);
  if (question !== void 0 && !await confirms(question, form, submitter)) return;
  update({ processing: true, failure: void 0 });
  const endWatch = watchLeaving(submission);
  const answer = await answerTo(submission, method === "DELETE" && !callbacks().onSuccess);
  const { result, errors, failure, stream, isRedirect } = answer;
  const hasLeft = endWatch();
  const { onSuccess, onError, onFailure = reportError, resetOnSuccess } = callbacks();
  if (!errors) turbo()?.cache?.clear();
  if (stream && !hasLeft) turbo()?.renderStreamMessage(stream);
  update({ errors: errors ?? {}, failure });
  if (failure) return onFailure(failure);
  if (!result) {
    if (onError) onError(errors ?? {});
    else if (!real(form).isConnected && !stream) {
      const message = `react_mount: ${method} ${url.pathname} answered with errors after its Form had gone. Pass onError.`;
      reportError(new Error(message, { cause: errors }));
    }
    return;
  }
  if (resetOnSuccess) real(form).reset();
  safely(() => onSuccess?.(result));
  if (result.location && !hasLeft && (isRedirect || !(onSuccess || stream))) await visit(result.location, submission);
}

// js/react/form/form.ts
function ignoreSecondClick(event) {
  if (event.detail > 1) event.preventDefault();
}
function RailsForm(props, ref) {
  const { children, method = "post", onSuccess, onError, onFailure, resetOnSuccess, ...attributes } = props;
  const [state, setState] = useState({ errors: {}, processing: false });
  const isSending = useRef(false);
  const latest = useRef(props);
  useEffect(() => {
    latest.current = props;
  });
  const update = (change) => setState((last) => ({ ...last, ...change }));
  const onSubmit = (event) => {
    const form = event.currentTarget;
    if (event.target !== form) return;
    if (isSending.current) return event.preventDefault();
    props.onSubmit?.(event);
    const submitter = event.nativeEvent.submitter ?? void 0;
    const submission = !event.defaultPrevented && submissionOf(form, submitter);
    if (!submission) return;
    event.preventDefault();
    submitter?.addEventListener("click", ignoreSecondClick);
    isSending.current = true;
    submit(submission, () => latest.current, update).catch(reportError).finally(() => {
      isSending.current = false;
      update({ processing: false });
    });
  };
  const verb = method.toLowerCase();
  const native = verb === "get" ? { method: verb } : { method: "post", encType: "multipart/form-data" };
  return createElement(
    "form",
    { "aria-busy": state.processing || void 0, ...native, ...attributes, ref, onSubmit },
    verb !== native.method && createElement("input", { type: "hidden", name: "_method", value: verb }),
    typeof children === "function" ? children(state) : children
  );
}
var Form = /* @__PURE__ */ forwardRef(RailsForm);

// js/react/use.ts
function use(promise) {
  const tracked = promise;
  if (tracked?.status === "fulfilled") return tracked.value;
  if (tracked?.status === "rejected") throw tracked.reason;
  if (typeof promise?.then !== "function") {
    throw new TypeError("react_mount: use takes a promise. Wrap the prop's value in ReactMount.defer { \u2026 }.");
  }
  tracked.status ??= "pending";
  throw promise.then(
    (value) => void Object.assign(tracked, { status: "fulfilled", value }),
    (reason) => void Object.assign(tracked, { status: "rejected", reason })
  );
}
export {
  Form,
  use
};
