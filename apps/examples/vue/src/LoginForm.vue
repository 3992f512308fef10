<script setup lang="ts">
import { snapshot, useTask } from 'millrace/vue'
import { reactive } from 'vue'
import { logIn } from './store'

const form = reactive({ name: 'Ada', password: '' })
const { run, status, error } = useTask(logIn)
</script>

<template>
  <form class="login" @submit.prevent="run(snapshot(form))">
    <h1>To-dos</h1>
    <label>Name <input v-model="form.name" required /></label>
    <label>Password (it is “waterwheel”) <input v-model="form.password" type="password" /></label>
    <button type="submit">{{ status === 'pending' ? 'Logging in…' : 'Log in' }}</button>
    <p v-if="error" role="alert">{{ error.message }}</p>
  </form>
</template>
