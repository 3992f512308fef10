import { HttpClient } from '@angular/common/http'
import { inject } from '@angular/core'
import { Router } from '@angular/router'

export const injectServices = () => ({ http: inject(HttpClient), router: inject(Router) })
export type Services = ReturnType<typeof injectServices>
