/** What `npm run` and `npx` export describes this repository, and a user's shell has none of it. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_prefix|prefix|package|call))|NODE_PATH|NODE_ENV)/.test(name),
  ),
);
