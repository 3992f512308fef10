<script setup lang="ts">
import { resetStore } from 'millrace'
import { useDispatch, useSelector } from 'millrace/vue'
import { ref } from 'vue'
import {
  addTodo,
  errorDismissed,
  FILTERS,
  filterChosen,
  selectError,
  selectFilter,
  selectSaveStatus,
  selectVisibleIds,
} from './store'
import TodoRow from './TodoRow.vue'

defineProps<{ user: string }>()

const dispatch = useDispatch()
const ids = useSelector(selectVisibleIds)
const filter = useSelector(selectFilter)
const saveStatus = useSelector(selectSaveStatus)
const error = useSelector(selectError)
const title = ref('')

function add() {
  dispatch(addTodo(title.value))
  title.value = ''
}
</script>

<template>
  <header class="row">
    <h1>{{ user }}’s to-dos</h1>
    <button type="button" @click="dispatch(resetStore())">Log out</button>
  </header>
  <form class="row" @submit.prevent="add">
    <input v-model="title" required aria-label="New to-do" />
    <button type="submit">Add</button>
  </form>
  <ul>
    <TodoRow v-for="id in ids" :id="id" :key="id" />
  </ul>
  <footer class="row">
    <output>{{ saveStatus }}</output>
    <button
      v-for="name in FILTERS"
      :key="name"
      type="button"
      :aria-pressed="name === filter"
      @click="dispatch(filterChosen(name))"
    >
      {{ name }}
    </button>
  </footer>
  <p v-if="error" class="row" role="alert">
    <span>{{ error }}</span>
    <button type="button" @click="dispatch(errorDismissed())">Dismiss</button>
  </p>
</template>
