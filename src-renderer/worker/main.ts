import { serve } from './serve.ts'
import { Service, type StageListener } from './service.ts'

const page = serve<StageListener>(new Service((summary) => void page.onStage.asEvent(summary)))
