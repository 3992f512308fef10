<script setup lang="ts">
import { useSelector } from 'millrace/vue'
import LoginForm from './LoginForm.vue'
import { selectUser } from './store'
import TodoList from './TodoList.vue'

const user = useSelector(selectUser)
</script>

<template>
  <TodoList v-if="user" :user="user" />
  <LoginForm v-else />
</template>
