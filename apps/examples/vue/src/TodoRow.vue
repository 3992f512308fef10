<script setup lang="ts">
import { useDispatch, useSelector } from 'millrace/vue'
import { byId, removeTodo, toggleTodo } from './store'

const props = defineProps<{ id: string }>()

const dispatch = useDispatch()
// Each row selects its own to-do, so a tick re-renders no other row.
const todo = useSelector(() => byId(props.id))
</script>

<template>
  <li v-if="todo" class="row">
    <label>
      <input type="checkbox" :checked="todo.done" @change="dispatch(toggleTodo(todo))" /> {{ todo.title }}
    </label>
    <button type="button" @click="dispatch(removeTodo(todo))">Remove</button>
  </li>
</template>
