import { invalid } from "./option-checks.ts";
import type { IdentityProviderSource, OwnOptions } from "./options.ts";
import { type OwnSettings, resolveOwnSettings, resolveSettings, type Settings, withIdp } from "./settings.ts";

type Loader = Extract<IdentityProviderSource, () => unknown>;
type Fixed = Parameters<typeof resolveSettings>[0];

/** A service provider's settings, in which the identity provider can change while it runs. */
export class Configuration {
  readonly own: OwnSettings;
  #source: Settings | Loader;
  #loaded: { idp: object; settings: Settings } | undefined;

  constructor(options: OwnOptions & { idp: IdentityProviderSource }) {
    this.#source = typeof options?.idp === "function" ? options.idp : resolveSettings(options as Fixed);
    this.own = typeof this.#source === "function" ? resolveOwnSettings(options, "ServiceProvider") : this.#source;
  }

  setIdp(idp: IdentityProviderSource): void {
    this.#source = typeof idp === "function" ? idp : withIdp(this.own, idp);
  }

  /** Runs `action` with the settings of this moment: at once, unless the identity provider has to be loaded. */
  use<Result>(action: (settings: Settings) => Promise<Result>): Promise<Result> {
    return typeof this.#source === "function" ? this.#load(this.#source).then(action) : action(this.#source);
  }

  async #load(load: Loader): Promise<Settings> {
    const idp = await load();
    if (!this.#loaded || this.#loaded.idp !== idp) this.#loaded = { idp, settings: withIdp(this.own, idp) };
    return this.#loaded.settings;
  }
}

/** How the handler reaches a ServiceProvider's settings, which hold keys and so are on no public property. */
export const CONFIGURATIONS = new WeakMap<object, Configuration>();

export function configurationOf(provider: object): Configuration {
  const configuration = CONFIGURATIONS.get(provider);
  if (configuration) return configuration;
  throw invalid("`provider` must be a ServiceProvider, or a function that gives one.");
}
