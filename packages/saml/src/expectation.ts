import { LacreError, quote } from "@lacre/core";
import { checkOptions, is } from "@lacre/core/internal";
import { checkInResponseTo } from "./addressing.ts";
import { refuseProviderOptions } from "./option-checks.ts";
import type { Settings } from "./settings.ts";
import { warnOnce } from "./warn.ts";

export interface ValidateOptions {
  /**
   * The ID of the request that this browser was sent away with. Without it, any request in the store will do, whichever
   * browser began it, unless `requireRequestId` is set. "" matches no request.
   */
  requestId?: string;
}

/** Which requests a response may answer. */
export interface Expectation {
  /** Throws unless this browser began the request. Without it, only the store knows of requests. */
  readonly check?: (requestId: string) => void;
  /** Whether a request that this library made must be in the store, even though `check` vouches for it. */
  readonly isStrict?: boolean;
}

export function checkValidateOptions<Options extends object>(
  options: Options,
  owner: string,
  settings: Settings,
): Options {
  checkOptions(options, { requestId: is.text }, owner, { inResponseTo: "requestId", request_id: "requestId" });
  refuseProviderOptions(options, owner, settings);
  return options;
}

export function expectationFrom(options: { requestId?: string | null }, { requireRequestId }: Settings): Expectation {
  const { requestId } = options;
  if (typeof requestId === "string") {
    return { check: (found) => checkInResponseTo(found, requestId), isStrict: requireRequestId };
  }
  if (requireRequestId) return { check: refuseUnexpected };
  if ("requestId" in options) {
    warnOnce(
      "LACRE_SAML_NO_REQUEST_ID",
      "`requestId` was passed with no value, as when its cookie is missing, so a response to any browser's request is " +
        "accepted. Set requireRequestId to refuse these.",
    );
  }
  return {};
}

function refuseUnexpected(requestId: string): never {
  const problem = `The response answers the request ${quote(requestId)}, but no requestId was given`;
  const advice = "A cookie that holds it needs SameSite=None and Secure.";
  throw new LacreError("saml-unknown-request", `${problem}, and requireRequestId is on. ${advice}`);
}
