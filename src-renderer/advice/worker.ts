import { serve } from '../worker/serve.ts'
import { AdviceService } from './service.ts'

serve(new AdviceService())
