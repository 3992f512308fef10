// The built package lies in the workspace's root, which has no React of its own.
export default { resolve: { dedupe: ['react'] } }
