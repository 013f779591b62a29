"""Lasso as an identity provider. Each line on standard input is a JSON call, and each line of output its result."""

import datetime
import json
import sys

import lasso

state = {}


def message_of(profile):
    return {"url": profile.msgUrl, "body": profile.msgBody, "relayState": profile.msgRelayState}


def configure(metadata, key, certificate, sp_metadata):
    server = lasso.Server.newFromBuffers(metadata, key, None, certificate)
    server.signatureMethod = lasso.SIGNATURE_METHOD_RSA_SHA256
    server.addProviderFromBuffer(lasso.PROVIDER_ROLE_SP, sp_metadata)
    state["server"] = server


def log_in(message, encrypt):
    login = lasso.Login(state["server"])
    login.setSignatureVerifyHint(lasso.PROFILE_SIGNATURE_VERIFY_HINT_FORCE)
    login.processAuthnRequestMsg(message)
    mode = lasso.ENCRYPTION_MODE_ASSERTION | lasso.ENCRYPTION_MODE_NAMEID if encrypt else lasso.ENCRYPTION_MODE_NONE
    provider = state["server"].getProvider(login.remoteProviderId)
    provider.setEncryptionMode(mode)
    provider.setKeyEncryptionMethod(lasso.KEY_ENCRYPTION_METHOD_OAEP)
    login.validateRequestMsg(True, True)
    now = datetime.datetime.now(datetime.timezone.utc)
    start, end = ((now + datetime.timedelta(minutes=each)).strftime("%Y-%m-%dT%H:%M:%SZ") for each in (0, 5))
    login.buildAssertion(lasso.SAML2_AUTHN_CONTEXT_PASSWORD, start, None, start, end)
    login.buildAuthnResponseMsg()
    state["session"] = login.session.dump()
    return message_of(login)


def new_logout():
    logout = lasso.Logout(state["server"])
    logout.setSignatureVerifyHint(lasso.PROFILE_SIGNATURE_VERIFY_HINT_FORCE)
    logout.setSessionFromDump(state["session"])
    return logout


def answer_logout(message):
    logout = new_logout()
    logout.processRequestMsg(message)
    logout.validateRequest()
    logout.buildResponseMsg()
    return message_of(logout)


def begin_logout(sp, binding):
    logout = state["logout"] = new_logout()
    logout.initRequest(sp, lasso.HTTP_METHOD_POST if binding == "post" else lasso.HTTP_METHOD_REDIRECT)
    logout.buildRequestMsg()
    return message_of(logout)


def finish_logout(message):
    logout = state["logout"]
    logout.processResponseMsg(message)
    return {"status": logout.response.status.statusCode.value, "isAnswer": logout.response.inResponseTo == logout.request.id}


CALLS = {call.__name__: call for call in (configure, log_in, answer_logout, begin_logout, finish_logout)}

for line in sys.stdin:
    name, *arguments = json.loads(line)
    try:
        result = CALLS[name](*arguments) or {}
    except lasso.Error as error:
        result = {"error": type(error).__name__}
    print(json.dumps(result), flush=True)
