import { expect, it } from "vitest";
import { scratchFolder } from "../support/scratch.ts";
import { typeErrorsIn } from "../support/type-check.ts";

const PROGRAM = `
import { createServer } from "node:http";
import { type Login, redisStore, ServiceProvider, type ServiceProviderOptions } from "@lacre/saml";
import { createSamlHandler, toNodeHandler } from "@lacre/saml/http";
import { Strategy } from "@lacre/saml/passport";
import express from "express";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";
import passport from "passport";
import { createCluster, createSentinel } from "redis";

declare const options: ServiceProviderOptions, secret: string;
const { entityId, acsUrl, idp } = options;
const provider = new ServiceProvider(options);
const ssoUrl: string | undefined = options.idp.ssoUrl;
const login: Login = await provider.validateResponse("");
const kept: InstanceType<typeof ServiceProvider> = new ServiceProvider({ entityId, acsUrl, idp, allowMissingNameId: false });
const names: string[] = [login.nameId, (await kept.validateResponse("")).nameId];
const off: ServiceProvider = new ServiceProvider({ entityId, acsUrl, idp, allowMissingNameId: false });
await provider.createLogoutRequest(login);
await provider.createLogoutRequest({ nameId: "a", sessionIndex: null });
provider.setIdentityProvider({ ...idp, sloUrl: null, validUntil: "2030-01-01T00:00:00Z" });

const lenient = new ServiceProvider({ entityId, acsUrl, idp, allowMissingNameId: true });
// @ts-expect-error It may be undefined.
names.push((await lenient.validateResponse("")).nameId);
// @ts-expect-error Here too.
createSamlHandler({ provider: lenient, secret, onLogin: ({ login }) => names.push(login.nameId) });

const saml = createSamlHandler({ provider, secret, onLogin: ({ login }) => names.push(login.nameId), currentLogin: () => login });
createServer(toNodeHandler(saml));
express().use(toNodeHandler(saml));
Fastify().addHook("onRequest", toNodeHandler(saml)).all("/saml/*", toNodeHandler(saml));
type OnExpress = { req: express.Request; res: express.Response };
express().use(toNodeHandler(createSamlHandler<false, OnExpress>({ provider, secret, onLogin: ({ context }) => context.req.ip })));
type OnFastify = { req: FastifyRequest; res: FastifyReply };
const forFastify = createSamlHandler<false, OnFastify>({ provider, secret, onLogin: ({ context }) => context.req.ip });
Fastify().addHook("onRequest", toNodeHandler(forFastify));
passport.use(new Strategy({ provider, secret, passReqToCallback: true }, (req: express.Request, profile, done) => done(null, req.ip + profile.nameID)));
redisStore(createCluster({ rootNodes: [] }));
redisStore(createSentinel({ name: "a", sentinelRootNodes: [] }));
`;

const scratch = scratchFolder();

it("nameId is a string unless it may be missing, and the types fit Express, Fastify, Passport and Redis", () => {
  expect(typeErrorsIn(scratch, [scratch.write("program.mts", PROGRAM)])).toEqual(["", 0]);
});
