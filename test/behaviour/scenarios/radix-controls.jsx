import {
  Accordion,
  AspectRatio,
  Avatar,
  Checkbox,
  Collapsible,
  Direction,
  Label,
  Progress,
  RadioGroup,
  ScrollArea,
  Separator,
  Slider,
  Slot,
  Switch,
  Tabs,
  Toggle,
  ToggleGroup,
  Toolbar,
} from 'radix-ui';
import { tw } from 'strictwind';
import { html } from 'strictwind/react';
import { BUTTON, its, Lines, log, logValues, refs, set, useNamed } from '../kit.jsx';

const BOX = 'block size-8 bg-gray-200 data-[state=checked]:bg-blue-500 data-[state=on]:bg-blue-500';

function Form({ children, ...props }) {
  return (
    <form {...its('form', 'grid gap-4 p-4')} onSubmit={logValues} {...props}>
      {children}
      <button {...its('submit', BUTTON)} />
    </form>
  );
}

function Range({ count = 1, className = 'h-5 w-60', ...props }) {
  return (
    <Slider.Root
      {...its('slider', `relative flex touch-none items-center ${className}`)}
      onValueChange={log}
      onValueCommit={(values) => log('commit', values)}
      {...props}
    >
      <Slider.Track
        {...its('track', 'relative h-2 grow bg-gray-200 data-[orientation=vertical]:w-2')}
      >
        <Slider.Range
          {...its(
            'range',
            'absolute bg-blue-500 data-[orientation=horizontal]:h-full data-[orientation=vertical]:w-full',
          )}
        />
      </Slider.Track>
      {Array.from({ length: count }, (_, index) => (
        <Slider.Thumb key={index} {...its(`thumb${index}`, 'block size-5 bg-black')} />
      ))}
    </Slider.Root>
  );
}

const Sections = (props) => (
  <Accordion.Root {...its('root', 'p-4')} onValueChange={log} {...props}>
    {['a', 'b', 'c'].map((name) => (
      <Accordion.Item
        key={name}
        {...its(`${name} item`, 'border-b last:border-b-0')}
        value={name}
        disabled={name === 'c'}
      >
        <Accordion.Header {...its(`${name} header`, 'flex')}>
          <Accordion.Trigger {...its(name, BUTTON)} />
        </Accordion.Header>
        <Accordion.Content
          {...its(
            `${name} content`,
            'overflow-hidden data-[state=closed]:animate-accordion-up data-[state=open]:animate-accordion-down',
          )}
          onAnimationEnd={({ animationName }) => name === 'a' && log(animationName)}
        >
          <p className="py-4">Text</p>
        </Accordion.Content>
      </Accordion.Item>
    ))}
  </Accordion.Root>
);

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

export default {
  'Slot joins its props with those of its child': {
    App: () => (
      <div className="p-4">
        <Slot.Root
          className="block h-10"
          style={{ width: 100, opacity: 0.5 }}
          onClick={() => log('slot')}
          data-state="slot"
        >
          <a {...its('link', 'bg-red-500')} style={{ width: 200 }} onClick={() => log('child')} />
        </Slot.Root>
        <Slot.Root className="flex h-10">
          <i {...its('before', 'w-8')} />
          <Slot.Slottable>
            <p {...its('around')}>n</p>
          </Slot.Slottable>
        </Slot.Root>
        <Slot.Root className="h-10">
          <html.p data-testid="ours" style={tw('w-20')} />
        </Slot.Root>
      </div>
    ),
    steps: [['tap', 'link']],
  },
  'Separator, AspectRatio and Progress': {
    App: () => (
      <div className="grid gap-4 p-4">
        <Separator.Root {...its('line', 'h-2 bg-black')} />
        <Separator.Root {...its('upright', 'h-8 w-2')} orientation="vertical" />
        <Separator.Root {...its('decoration', 'h-2')} decorative />
        <AspectRatio.Root {...its('ratio', 'bg-gray-200')} ratio={16 / 9} />
        <Progress.Root
          {...its('progress', 'h-4 overflow-hidden')}
          value={useNamed('value', 40)}
          max={80}
        >
          <Progress.Indicator
            {...its('bar', 'h-full bg-black')}
            style={{ transform: 'translateX(-25%)' }}
          />
        </Progress.Root>
      </div>
    ),
    steps: [
      ['call', () => set('value', 80)],
      ['call', () => set('value', null)],
    ],
  },
  'Avatar shows its picture once that has loaded, and else its fallback': {
    App: () => (
      <div className="flex p-4">
        {[PIXEL, undefined].map((src, index) => (
          <Avatar.Root key={index} {...its(`avatar${index}`, 'relative flex size-10')}>
            <Avatar.Image {...its(`image${index}`, 'size-full')} src={src} />
            <Avatar.Fallback {...its(`fallback${index}`, 'size-full')}>AB</Avatar.Fallback>
          </Avatar.Root>
        ))}
      </div>
    ),
  },
  'Checkbox, with a Label and a form': {
    App: () => (
      <Form>
        <Checkbox.Root
          {...its('box', BOX)}
          id="it"
          name="news"
          defaultChecked="indeterminate"
          onCheckedChange={log}
        >
          <Checkbox.Indicator {...its('tick', 'block size-4 bg-black')} />
        </Checkbox.Root>
        <Label.Root {...its('label')} htmlFor="it">
          News
        </Label.Root>
        <Checkbox.Root {...its('off', BOX)} disabled onCheckedChange={log} />
      </Form>
    ),
    steps: [
      ['tap', 'box'],
      ['tap', 'submit'],
      ['tap', 'label'],
      ['tap', 'submit'],
      ['tap', 'off'],
    ],
  },
  'Switch, controlled and in a form that is reset': {
    App: () => (
      <Form onChange={({ target }) => log('change', target.name)}>
        <Switch.Root {...its('free', 'flex h-8 w-16')} name="free" value="yes">
          <Switch.Thumb
            {...its(
              'thumb',
              'size-8 bg-black transition-transform data-[state=checked]:translate-x-full',
            )}
          />
        </Switch.Root>
        <Switch.Root {...its('held', BOX)} checked={false} onCheckedChange={(isOn) => log(isOn)} />
      </Form>
    ),
    steps: [
      ['tap', 'free'],
      ['tap', 'held'],
      ['tap', 'submit'],
      ['call', () => refs.form.reset()],
      ['tap', 'submit'],
    ],
  },
  'RadioGroup, in a form': {
    App: () => (
      <Form>
        <RadioGroup.Root
          {...its('group', 'grid gap-2')}
          name="size"
          defaultValue="s"
          onValueChange={log}
        >
          {['s', 'm', 'l'].map((value) => (
            <RadioGroup.Item
              key={value}
              {...its(value, BOX)}
              value={value}
              disabled={value === 'l'}
            >
              <RadioGroup.Indicator {...its(`${value} dot`, 'block size-4')} />
            </RadioGroup.Item>
          ))}
        </RadioGroup.Root>
      </Form>
    ),
    steps: [
      ['tap', 'm'],
      ['tap', 'm'],
      ['tap', 'l'],
      ['tap', 'submit'],
    ],
  },
  'Toggle, and ToggleGroup for one and for several': {
    App: () => (
      <div className="grid gap-2 p-4">
        <Toggle.Root {...its('toggle', BOX)} onPressedChange={log} />
        {['single', 'multiple'].map((type) => (
          <ToggleGroup.Root
            key={type}
            {...its(type, 'flex gap-2')}
            type={type}
            onValueChange={(value) => log([value])}
          >
            {['a', 'b'].map((value) => (
              <ToggleGroup.Item key={value} {...its(`${type} ${value}`, BOX)} value={value} />
            ))}
          </ToggleGroup.Root>
        ))}
      </div>
    ),
    steps: [
      'toggle',
      'single a',
      'single b',
      'single b',
      'multiple a',
      'multiple b',
      'multiple a',
    ].map((id) => ['tap', id]),
  },
  Toolbar: {
    App: () => (
      <Toolbar.Root {...its('bar', 'flex gap-2 p-4')}>
        <Toolbar.Button {...its('button', BOX, 'Click')} />
        <Toolbar.Separator {...its('line', 'w-2')} />
        <Toolbar.ToggleGroup {...its('group')} type="multiple">
          <Toolbar.ToggleItem {...its('bold', BOX)} value="bold" />
        </Toolbar.ToggleGroup>
      </Toolbar.Root>
    ),
    steps: [
      ['tap', 'button'],
      ['tap', 'bold'],
    ],
  },
  'Slider follows a tap and a drag, in a form': {
    App: () => (
      <Form>
        <Range name="volume" defaultValue={[20]} step={10} />
      </Form>
    ),
    steps: [
      ['tap', 'track'],
      ['drag', 'thumb0', { x: 72 }],
      ['tap', 'submit'],
    ],
  },
  'Slider with two thumbs': {
    App: () => (
      <Form>
        <Range name="price" count={2} defaultValue={[20, 60]} step={5} minStepsBetweenThumbs={2} />
      </Form>
    ),
    steps: [
      ['drag', 'thumb1', { x: 48 }],
      ['drag', 'thumb0', { x: 130 }],
      ['tap', 'submit'],
    ],
  },
  'Slider from the right under a Direction, and upright': {
    App: () => (
      <Direction.Provider dir="rtl">
        <div className="p-4">
          {useNamed('isUpright', false) ? (
            <Range key="upright" orientation="vertical" className="h-60 w-5 flex-col" step={10} />
          ) : (
            <Range step={10} />
          )}
        </div>
      </Direction.Provider>
    ),
    steps: [
      ['tap', [64, 26]],
      ['call', () => set('isUpright', true)],
      ['tap', [26, 64]],
    ],
  },
  Tabs: {
    App: () => (
      <Tabs.Root {...its('tabs', 'p-4')} defaultValue="a" onValueChange={log}>
        <Tabs.List {...its('list', 'flex')}>
          {['a', 'b', 'c'].map((value) => (
            <Tabs.Trigger
              key={value}
              {...its(value, 'h-10 flex-1 data-[state=active]:bg-blue-500')}
              value={value}
              disabled={value === 'c'}
            />
          ))}
        </Tabs.List>
        {['a', 'b'].map((value) => (
          <Tabs.Content key={value} {...its(`${value} panel`, 'flex')} value={value}>
            {value}
          </Tabs.Content>
        ))}
      </Tabs.Root>
    ),
    steps: [
      ['tap', 'b'],
      ['tap', 'c'],
      ['tap', 'a'],
    ],
  },
  'Collapsible, with asChild': {
    App: () => (
      <Collapsible.Root asChild defaultOpen onOpenChange={log}>
        <section {...its('root', 'p-4')}>
          <Collapsible.Trigger asChild>
            <button {...its('trigger', BUTTON, 'Click')} />
          </Collapsible.Trigger>
          <Collapsible.Content {...its('content')}>
            <p className="h-20" />
          </Collapsible.Content>
          <p {...its('after', 'h-4')} />
        </section>
      </Collapsible.Root>
    ),
    steps: [
      ['tap', 'trigger'],
      ['tap', 'trigger'],
    ],
  },
  'Accordion keeps one item open, and animates it': {
    App: () => <Sections type="single" defaultValue="a" />,
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'c'],
      ['tap', 'a'],
    ],
  },
  'Accordion for several': {
    App: () => <Sections type="multiple" />,
    steps: [
      ['tap', 'a'],
      ['tap', 'b'],
      ['tap', 'a'],
    ],
  },
  'ScrollArea scrolls down, with a bar that stays': {
    App: () => (
      <ScrollArea.Root {...its('area', 'm-4 h-60 w-60')} type="always">
        <ScrollArea.Viewport {...its('viewport', 'size-full')}>
          <Lines count={20} />
        </ScrollArea.Viewport>
        <ScrollArea.Scrollbar {...its('bar', 'flex w-3')}>
          <ScrollArea.Thumb {...its('thumb', 'flex-1 bg-black')} />
        </ScrollArea.Scrollbar>
        <ScrollArea.Corner />
      </ScrollArea.Root>
    ),
    steps: [['scroll', 'area', { y: 400 }]],
  },
  'ScrollArea scrolls sideways': {
    App: () => (
      <ScrollArea.Root {...its('area', 'm-4 w-60')}>
        <ScrollArea.Viewport className="size-full">
          <div className="flex w-max">
            {[0, 1, 2].map((index) => (
              <div key={index} {...its(`card${index}`, 'size-40')} />
            ))}
          </div>
        </ScrollArea.Viewport>
        <ScrollArea.Scrollbar orientation="horizontal" />
      </ScrollArea.Root>
    ),
    steps: [['scroll', 'area', { x: 100 }]],
  },
};
