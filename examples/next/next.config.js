// A new Next.js app has `cacheComponents` on.
export default { cacheComponents: true, allowedDevOrigins: ['127.0.0.1'] };
