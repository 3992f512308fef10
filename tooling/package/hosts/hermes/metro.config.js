module.exports = {
  cacheStores: [],
  maxWorkers: 1,
  resolver: { useWatchman: false, unstable_conditionNames: ['react-native'] },
}
